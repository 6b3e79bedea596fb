// Building elements. Text only ever goes in as text, so nothing in a user's file can become markup.

/** An element with properties ("onclick", "hidden"), attributes (any name with a hyphen, "role", "list") and children. */
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  element.append(...children.flat(Infinity).filter(child => child || child === 0));
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null) continue;
    if (name.includes("-") || name === "list") element.setAttribute(name, value);
    else element[name] = value;
  }
  return element;
}

export const byId = id => document.getElementById(id);

export const button = (label, onclick, properties = {}) =>
  el("button", { type: "button", onclick, ...properties }, label);

/** Replaces an element's children, keeping the keyboard's place if it was among them. */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement.id;
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

export function diagram(analysis) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  svg.setAttribute("class", "diagram");
  svg.setAttribute("viewBox", "0 0 120 56");
  svg.setAttribute("aria-hidden", "true");
  svg.append(...byId(analysis.name.split(" ")[0]).cloneNode(true).children);
  return svg;
}

/** Shows a modal dialog, whose content is made from a function that closes it. Resolves to what that was given, if anything. */
export function ask(title, content) {
  return new Promise(resolve => {
    const close = value => {
      resolve(value);
      dialog.close();
    };
    const dialog = el(
      "dialog",
      {
        "aria-labelledby": "dialog-title",
        onclose: () => {
          dialog.remove();
          resolve();
        },
      },
      el("h2", { id: "dialog-title" }, title),
      content(close),
    );
    document.body.append(dialog);
    dialog.showModal();
  });
}

export function pickFiles(properties = {}) {
  return new Promise(resolve => {
    const input = el("input", {
      type: "file",
      multiple: true,
      ...properties,
      onchange: () => resolve([...input.files]),
      oncancel: () => resolve([]),
    });
    input.click();
  });
}
