// The open trial: changing it, undoing, and keeping it in step with the store and so with other tabs.
import { focusOn } from "./dom.js";
import { isSame, mergeTrials } from "./merge.js";
import { go, preferences, redraw, say, session, state } from "./state.js";
import { exchange, loadFiles } from "./store.js";
import { blobs, newKey } from "./trial.js";

const MOST_UNDONE = 500;

const tabs = new BroadcastChannel("ogive");

/** Tells other tabs that the store has changed. */
export const announce = () => tabs.postMessage(null);

/** Writes go one at a time, and each takes all that was typed meanwhile. */
let queue = Promise.resolve();

export const isStored = () => !state.session || state.session.trial === state.session.base;

/** @param {Session | null} open */
export const synchronise = (open = state.session) =>
  (queue = queue.then(() => (open ? exchangeWith(open) : undefined)));

/** @param {Session} open */
async function exchangeWith(open) {
  const { trial, versions } = open;
  open.versions = [];
  try {
    const { stored, isChanged, hasConflict } = await exchange({ ...open, versions });
    open.trial = open.trial === trial ? stored.trial : mergeTrials(trial, open.trial, stored.trial).value;
    Object.assign(open, { base: stored.trial, isStoreFailing: false });
    if (stored.disk && stored.disk.time > (open.disk?.time ?? 0)) open.disk = stored.disk;
    if (hasConflict) state.message = { text: say("conflict") };
    if (isChanged) announce();
  } catch {
    open.versions.unshift(...versions);
    open.isStoreFailing = true;
  }
  redraw();
}

/** @param {Trial} next */
function commit(next) {
  const open = session();
  open.trial = next;
  queue = queue.then(() => (open.trial === open.base ? undefined : exchangeWith(open)));
  dispatchEvent(new Event("edited"));
}

/** @param {Reason} why */
function keepVersion(why) {
  const { id, trial, versions } = session();
  versions.push({ trialId: id, time: Date.now(), why, trial });
}

/**
 * Changes the trial, in a way that can be undone.
 * @param {(next: Trial) => unknown} change Given a copy to alter.
 * @param {{ field?: string, loss?: Reason }} [options] Keystrokes in one field are undone together. A change that
 * loses something says so, and the trial as it stood is kept as a version.
 */
export function edit(change, { field, loss } = {}) {
  const open = session();
  const [before, place] = [open.trial, state.place];
  const after = structuredClone(before);
  change(after);
  if (isSame(after, before)) return redraw();
  after.isOwn = true;
  const last = open.undo.at(-1);
  if (field && last?.field === field && isSame(last.after, before) && isSame(last.place, place)) last.after = after;
  else open.undo.push({ before, after, field: field ?? null, place, focus: document.activeElement?.id ?? "" });
  open.undo.splice(0, open.undo.length - MOST_UNDONE);
  open.redo = [];
  if (loss) keepVersion(loss);
  state.message = loss ? { text: say(...loss), canUndo: true } : null;
  commit(after);
  if (!isSame(before.files, after.files)) queue = queue.then(forgetBlobs);
  redraw();
}

/** Each keystroke in a file makes new bytes, and only those that can be gone back to are needed. */
function forgetBlobs() {
  if (!state.session) return;
  const { trial, base, undo, redo, versions } = state.session;
  const changes = [...undo, ...redo].flatMap(change => [change.before, change.after]);
  const trials = [trial, base, ...changes, ...versions.map(version => version.trial)];
  const held = new Set(trials.flatMap(each => each?.files.map(file => file.blob)));
  [...blobs.keys()].filter(key => !held.has(key)).forEach(key => blobs.delete(key));
}

/** Leaving a field ends its change. */
export function endChange() {
  const last = state.session?.undo.at(-1);
  if (last) last.field = null;
}

/**
 * Takes back this tab's latest change, or makes it again, and shows the place. What other tabs did since then stays.
 * @param {"undo" | "redo"} way
 */
export function retrace(way) {
  const open = session();
  const change = open[way].pop();
  if (!change) return;
  const [from, to] = way === "undo" ? [change.after, change.before] : [change.before, change.after];
  const { value, hasConflict } = mergeTrials(from, to, open.trial);
  if (hasConflict) keepVersion(["keptFromTab"]);
  open[way === "undo" ? "redo" : "undo"].push({ ...change, field: null });
  state.message = hasConflict ? { text: say("conflict") } : null;
  commit({ ...value, isOwn: true });
  dispatchEvent(new Event("retraced"));
  go(change.place);
  if (document.activeElement?.id !== way) focusOn(change.focus);
}

/** @param {Version} version */
export async function restore({ trial }) {
  await loadFiles(trial);
  edit(next => Object.assign(next, structuredClone(trial)), { loss: ["restored"] });
}

/**
 * @param {Pick<Session, "id" | "trial" | "base" | "disk">} parts
 * @returns {Session}
 */
const newSession = parts => ({ ...parts, diskTrouble: null, undo: [], redo: [], versions: [], isStoreFailing: false });

/** @param {Session | null} next */
export async function switchTo(next) {
  const [before, wasStored] = [state.session, isStored()];
  if (!wasStored) await synchronise(before);

  // With no store, this tab's memory is the only copy.
  if (before?.isStoreFailing && before.trial.isOwn && !confirm(say("replace"))) return false;
  Object.assign(state, { session: next, message: null });
  state.place = { ...state.place, step: "", haul: "", section: "study" };
  preferences.set("trial", next?.id ?? "", true);
  if (next) commit(next.trial);
  return true;
}

/** @param {Stored} stored */
export async function openStored({ id, trial, disk }) {
  await loadFiles(trial);
  return switchTo(newSession({ id, trial, base: trial, disk }));
}

/**
 * Opens a new trial. The one before stays in the store.
 * @param {Trial} trial
 * @param {ViewName} view
 * @param {DiskCopy | null} disk
 */
export async function openNew(trial, view, disk = null) {
  const isOpen = await switchTo(newSession({ id: newKey(), trial, base: null, disk }));
  if (isOpen) go({ view });
  return isOpen;
}

/** @param {() => void} onChange Called when another tab may have changed the store. */
export function watchTabs(onChange) {
  const catchUp = () => synchronise().then(onChange);
  tabs.onmessage = catchUp;

  // A sleeping tab may miss messages.
  addEventListener("focus", catchUp);
  addEventListener("beforeunload", event => {
    if (!isStored() && state.session?.trial.isOwn) event.preventDefault();
  });
}
