// The work, and keeping it in the browser so that a reload or a stopped server loses nothing.
import { byId } from "./dom.js";

/** The layout of stored work. A later one must still read this. */
const FORMAT = 1;

export const state = {
  /** The words and the declarations, from the server. */
  menu: null,
  language: "en",
  /** The table on show. */
  table: null,
  /** "files" holds { name, bytes }; "data" names those that are the data, and settings name the others. */
  work: newWork(),
};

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

export const say = (key, value = "") => state.menu.words[key].replace("#", () => value);

export const analysis = () => state.menu.analyses.find(each => each.name === state.work.analysis);

export function alertUser(message) {
  byId("alert").textContent = message ?? "";
  byId("alert").hidden = !message;
}

/** Whether the work may be replaced. An example that has not been changed needs no asking. */
export const mayReplace = () => !state.work.isOwn || state.work.data.length === 0 || confirm(say("replace"));

/** Records a change by the user, and has the result follow it. "redraw" may ask for the "options" or the whole "view" to be made again. */
export function changed({ redraw = null } = {}) {
  state.work.isOwn = true;
  save();
  dispatchEvent(new CustomEvent("work", { detail: { redraw } }));
}

export function setValue(name, value) {
  if (value === "") delete state.work.values[name];
  else state.work.values[name] = value;
}

const settled = request =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }),
  );

let database;

async function store(mode) {
  database ??= settled(
    Object.assign(indexedDB.open("ogive", 1), {
      onupgradeneeded: event => event.target.result.createObjectStore("work"),
    }),
  );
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
