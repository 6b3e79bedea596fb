// The work, and keeping it in the browser so that a reload or a stopped server loses nothing.
import { byId } from "./dom.js";

/** The layout of stored work. A later one must still read this. */
const FORMAT = 1;

export const state = {
  /** @type {Menu | null} The words and the declarations, from the server. */
  menu: null,
  language: "en",
  /** @type {Preview | null} The table on show. */
  table: null,
  work: newWork(),
};

/**
 * @param {Partial<Work>} parts
 * @returns {Work}
 */
export function newWork(parts = {}) {
  return {
    format: FORMAT,
    analysis: null,
    files: [],
    data: [],
    values: {},
    off: [],
    precision: "",
    note: null,
    isOwn: false,
    isTyped: false,
    ...parts,
  };
}

/** The menu, which is loaded before anything is drawn. */
export function menu() {
  if (!state.menu) throw new Error("The menu is not loaded.");
  return state.menu;
}

/**
 * @param {string} key
 * @param {string | number} value
 */
export const say = (key, value = "") => menu().words[key].replace("#", () => String(value));

/** The analysis of the work, if one has been chosen. */
export const chosenAnalysis = () => menu().analyses.find(each => each.name === state.work.analysis);

/** The same within the working view, which is drawn only when there is one. */
export function analysis() {
  const chosen = chosenAnalysis();
  if (!chosen) throw new Error("No analysis has been chosen.");
  return chosen;
}

/** @param {string | null} message */
export function alertUser(message) {
  byId("alert").textContent = message ?? "";
  byId("alert").hidden = !message;
}

/** Whether the work may be replaced. An example that has not been changed needs no asking. */
export const mayReplace = () => !state.work.isOwn || state.work.data.length === 0 || confirm(say("replace"));

/**
 * Records a change by the user, and has the result follow it. "redraw" may ask for the "options" or the whole "view" to
 * be made again.
 * @param {{ redraw?: Redraw }} change
 */
export function changed({ redraw = null } = {}) {
  state.work.isOwn = true;
  save();
  dispatchEvent(new CustomEvent("work", { detail: { redraw } }));
}

/**
 * @param {string} name
 * @param {string} value
 */
export function setValue(name, value) {
  if (value === "") delete state.work.values[name];
  else state.work.values[name] = value;
}

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
const settled = request =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }),
  );

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @param {IDBTransactionMode} mode */
async function store(mode) {
  if (!database) {
    const opening = indexedDB.open("ogive", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("work");
    database = settled(opening);
  }
  return (await database).transaction("work", mode).objectStore("work");
}

export async function save() {
  try {
    const work = await store("readwrite");
    work.put(state.work, "current");
    await new Promise((resolve, reject) =>
      Object.assign(work.transaction, { oncomplete: resolve, onabort: reject }).commit(),
    );
  } catch {
    alertUser(say("notSaved"));
  }
}

export async function restore() {
  try {
    state.work = newWork(await settled((await store("readonly")).get("current")));
  } catch {
    alertUser(say("notSaved"));
  }
}
