// Fields whose every keystroke goes into the trial.
import { el } from "./dom.js";
import { keptNumber, shownNumber } from "./numbers.js";
import { edit, endChange } from "./session.js";
import { redraw } from "./state.js";

/** @type {{ id: string, text: string, kept: string } | null} The letters in the field in use, which may be untidy. */
let typing = null;

addEventListener("retraced", () => (typing = null));

/** @typedef {{ keep: (typed: string) => string, show: (kept: string) => string }} Notation */

/** @type {Notation} */
export const VERBATIM = { keep: text => text, show: text => text };

/** @type {Notation} */
export const NUMBER = { keep: keptNumber, show: shownNumber };

/**
 * The properties that tie a field to a value.
 * @param {string} id
 * @param {string} kept
 * @param {(kept: string) => void} onInput
 * @param {Notation} notation
 */
export const bound = (id, kept, onInput, { keep, show } = VERBATIM) => ({
  id,
  autocomplete: "off",
  value: typing?.id === id && typing.kept === kept ? typing.text : show(kept),
  /** @param {{ currentTarget: { value: string } }} event */
  onInput({ currentTarget: { value } }) {
    typing = { id, text: value, kept: keep(value) };
    onInput(typing.kept);
  },
  onBlur() {
    const isUntidy = typing !== null && typing.text !== show(typing.kept);
    typing = null;
    endChange();

    // A field also loses the keyboard while it is being taken off the page.
    if (isUntidy) queueMicrotask(redraw);
  },
});

/** @typedef {(next: Trial, text: string) => unknown} Store */

/** @type {(field: string, store: Store) => (text: string) => void} */
const editing = (field, store) => text => edit(next => store(next, text), { field });

/**
 * @param {Properties<"input"> & { id: string, value: string }} properties
 * @param {Store} store
 */
export const textField = ({ id, value, ...properties }, store, notation = VERBATIM) =>
  el(
    "input",
    /** @type {Properties<"input">} */ ({
      type: "text",
      ...properties,
      ...bound(id, value, editing(id, store), notation),
    }),
  );

/**
 * @param {Properties<"input"> & { id: string, value: string }} properties
 * @param {Store} store
 */
export const numberField = (properties, store) => textField({ inputMode: "decimal", ...properties }, store, NUMBER);

/**
 * @param {Properties<"textarea"> & { id: string, value: string }} properties
 * @param {Store} store
 */
export const textArea = ({ id, value, ...properties }, store, notation = VERBATIM) =>
  el("textarea", { ...properties, ...bound(id, value, editing(id, store), notation) });
