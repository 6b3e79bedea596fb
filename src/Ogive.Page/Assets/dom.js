// Building elements. Text only ever goes in as text, so nothing in a user's file can become markup.

/**
 * An element with properties ("onclick", "hidden"), attributes (any name with a hyphen, "role", "list") and children.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Properties<HTMLElementTagNameMap[Tag]>} properties
 * @param {...Content} children
 */
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  element.append(...nodesOf(children));
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null) continue;
    if (name.includes("-") || name === "list") element.setAttribute(name, String(value));
    else Reflect.set(element, name, value);
  }
  return element;
}

/**
 * @param {Content} content
 * @returns {(Node | string)[]}
 */
function nodesOf(content) {
  if (Array.isArray(content)) return content.flatMap(nodesOf);
  if (typeof content === "number") return [String(content)];
  return content ? [content] : [];
}

/**
 * An element that the present view is known to have.
 * @param {string} id
 */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

/**
 * @param {Content} label
 * @param {() => unknown} onclick
 * @param {Properties<HTMLButtonElement>} properties
 */
export const button = (label, onclick, properties = {}) =>
  el("button", { type: "button", onclick, ...properties }, label);

/**
 * @param {Properties<HTMLInputElement>} properties
 * @param {(isOn: boolean) => void} onChange
 */
export function checkbox(properties, onChange) {
  const box = el("input", { type: "checkbox", ...properties });
  box.onchange = () => onChange(box.checked);
  return box;
}

/**
 * @param {Properties<HTMLSelectElement>} properties
 * @param {(value: string) => void} onChange
 * @param {...Content} options
 */
export function select(properties, onChange, ...options) {
  const list = el("select", properties, options);
  list.onchange = () => onChange(list.value);
  return list;
}

/**
 * Replaces an element's children, keeping the keyboard's place if it was among them.
 * @param {Element} parent
 * @param {...Content} children
 */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement?.id;
  parent.replaceChildren(...nodesOf(children));
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/** @param {MenuEntry} analysis */
export function diagram(analysis) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  svg.setAttribute("class", "diagram");
  svg.setAttribute("viewBox", "0 0 120 56");
  svg.setAttribute("aria-hidden", "true");
  svg.append(...byId(analysis.name.split(" ")[0]).cloneNode(true).childNodes);
  return svg;
}

/**
 * Shows a modal dialog, whose content is made from a function that closes it. Resolves to what that was given, if
 * anything.
 * @template Answer
 * @param {string} title
 * @param {(close: Close<Answer>) => Content} content
 * @returns {Promise<Answer | undefined>}
 */
export function ask(title, content) {
  return new Promise(resolve => {
    /** @type {Close<Answer>} */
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
          resolve(undefined);
        },
      },
      el("h2", { id: "dialog-title" }, title),
      content(close),
    );
    document.body.append(dialog);
    dialog.showModal();
  });
}

/**
 * @param {Properties<HTMLInputElement>} properties
 * @returns {Promise<File[]>}
 */
export function pickFiles(properties = {}) {
  return new Promise(resolve => {
    const input = el("input", {
      type: "file",
      multiple: true,
      ...properties,
      onchange: () => resolve([...(input.files ?? [])]),
      oncancel: () => resolve([]),
    });
    input.click();
  });
}
