// Describing elements. Text only ever goes in as text, so nothing in a user's file can become markup.
import { h, render } from "./preact.js";

const preact = /** @type {Pick<typeof import("preact"), "h" | "render">} */ (/** @type {unknown} */ ({ h, render }));

/**
 * @template {keyof Tags} Tag
 * @param {Tag} tag
 * @param {Properties<Tag> | null} properties
 * @param {...Content} children
 * @returns {Content}
 */
export const el = (tag, properties, ...children) =>
  preact.h(/** @type {string} */ (tag), /** @type {{}} */ (properties), ...children);

/**
 * Brings an element's children into line with their description. What has not changed is not touched, so typing goes
 * on undisturbed.
 * @param {Element} parent
 * @param {Content} content
 */
export const draw = (parent, content) => preact.render(content, parent);

/**
 * Markup from Ogive, which escapes all users' text in it. The page's policy would run no script in it anyway.
 * @param {string} html
 * @param {Properties<"div">} properties
 */
export const markup = (html, properties = {}) =>
  el("div", { key: "markup", ...properties, dangerouslySetInnerHTML: { __html: html } });

/** The styles have the same limit. */
export const narrow = matchMedia("(max-width: 50rem)");

/** @param {string} html */
export function parse(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template;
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
 * Puts the keyboard on an element, if it is there, and unfolds whatever hides it.
 * @param {string} id
 */
export function focusOn(id) {
  const element = document.getElementById(id);
  if (element?.tagName !== "SUMMARY") element?.closest("details")?.setAttribute("open", "");
  element?.focus();
  if (element instanceof HTMLInputElement && element.type === "text") element.select();
}

/**
 * @param {Content} label
 * @param {() => unknown} act
 * @param {Properties<"button">} properties
 */
export const button = (label, act, properties = {}) =>
  el("button", { type: "button", onClick: () => act(), ...properties }, label);

const ICONS = {
  undo: "M9 14 4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3",
  redo: "m15 14 5-5-5-5M20 9H10a6 6 0 0 0 0 12h3",
  close: "M6 6l12 12M18 6 6 18",
  theme: "M12 3a9 9 0 1 0 9 9 7 7 0 0 1-9-9z",
  done: "m5 13 5 5L19 7",
  warning: "M12 4 2 20h20zM12 10v4m0 3v.01",
  plus: "M12 5v14M5 12h14",
};

/** @param {keyof typeof ICONS} name */
export const icon = name =>
  el("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": true }, el("path", { d: ICONS[name] }));

/**
 * @param {keyof typeof ICONS} name
 * @param {string} label
 * @param {() => unknown} act
 * @param {Properties<"button">} properties
 */
export const iconButton = (name, label, act, properties = {}) =>
  button(icon(name), act, { class: "bare", "aria-label": label, title: label, ...properties });

/**
 * @param {Properties<"input">} properties
 * @param {(isOn: boolean) => void} onChange
 */
export const checkbox = (properties, onChange) =>
  el("input", { type: "checkbox", ...properties, onChange: event => onChange(event.currentTarget.checked) });

/** @param {string[][]} choices Each a value and, if it differs, its label. */
export const optionsOf = choices => choices.map(([value, label]) => el("option", { value }, label ?? value));

/**
 * @param {Properties<"select">} properties
 * @param {(value: string) => void} onChange
 * @param {...Content} options
 */
export const select = (properties, onChange, ...options) =>
  el("select", { ...properties, onChange: event => onChange(event.currentTarget.value) }, options);

/**
 * A control under its label.
 * @param {string} id
 * @param {Content} label
 * @param {Content} control
 */
export const labelled = (id, label, control, className = "") =>
  el("div", { class: `labelled ${className}`, key: id }, el("label", { for: id }, label), control);

/** @param {MenuEntry} analysis */
export const diagram = analysis =>
  el("svg", {
    class: "diagram",
    viewBox: "0 0 120 56",
    "aria-hidden": true,
    dangerouslySetInnerHTML: {
      __html: document.querySelector(`#diagrams #${analysis.name.split(" ")[0]}`)?.innerHTML ?? "",
    },
  });

/**
 * Asks for one of some choices in a modal dialog, and acts on it. Nothing is typed there, so closing it loses nothing.
 * @param {string} title
 * @param {({ label: string, act: () => unknown, id?: string } | false)[]} choices
 * @param {string} cancel
 */
export function ask(title, choices, cancel) {
  const dialog = document.createElement("dialog");
  dialog.ariaLabel = title;
  dialog.onclose = () => dialog.remove();
  /** @param {() => unknown} act */
  const answer = act => () => {
    dialog.close();
    act();
  };
  draw(dialog, [
    el("h2", null, title),
    choices.map(choice => choice && button(choice.label, answer(choice.act), { id: choice.id })),
    button(cancel, () => dialog.close(), { class: "quiet" }),
  ]);
  document.body.append(dialog);
  dialog.showModal();
}

/** @returns {Promise<File[]>} */
export const pickFiles = (multiple = true) =>
  new Promise(resolve => {
    const input = Object.assign(document.createElement("input"), { type: "file", multiple });
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    input.click();
  });

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
