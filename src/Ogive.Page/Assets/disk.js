// The user's own copy of the trial: a file that follows the work where the browser allows, and otherwise a download.
import { request } from "./api.js";
import { download } from "./dom.js";
import { announce, synchronise } from "./session.js";
import { alertUser, errorOf, redraw, session, state } from "./state.js";
import { note } from "./store.js";
import { checksumOf, draftOf, filesOf, packed, readySteps, studyWork } from "./study.js";
import { nameOf } from "./trial.js";

/** How long the work must pause before its file is written, in milliseconds. */
const PAUSE = 1000;

const WRITING = { mode: "readwrite" };

/** @param {Session} open */
export const isOnDisk = open => open.disk?.checksum === checksumOf(open.trial);

/** @param {Trial} trial */
export const fileStem = trial =>
  nameOf(trial)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "") || "ogive";

/** @param {Trial} trial */
async function pack(trial) {
  const [work, files] = [studyWork(draftOf(trial, readySteps(trial))), filesOf(trial)];
  const reply = await request("study/download/study", { language: state.language, work });
  if (!reply || "error" in reply) throw new Error(reply ? errorOf(reply) : "");
  return packed(trial, reply, files);
}

/**
 * @param {Session} open
 * @param {Omit<DiskCopy, "time">} copy
 */
async function record(open, copy) {
  const disk = { ...copy, time: Math.max(Date.now(), (open.disk?.time ?? 0) + 1) };
  Object.assign(open, { disk, diskTrouble: null });
  redraw();
  await note(open.id, { disk }).then(announce, () => {});
}

/**
 * The browser writes beside the file and then swaps the two, so a failure leaves the old one whole.
 * @param {Session} open
 * @param {FileSystemFileHandle} handle
 */
async function write(open, handle) {
  const { trial } = open;
  const content = await pack(trial);
  const stream = await handle.createWritable();
  await stream.write(content);
  await stream.close();
  const modified = (await handle.getFile()).lastModified;
  await record(open, { name: handle.name, checksum: checksumOf(trial), handle, modified });
}

/** @type {Promise<unknown>} */
let turn = Promise.resolve();

/**
 * One write goes at a time: among all tabs where the browser gives locks, and otherwise in this one.
 * @param {() => Promise<unknown>} work
 */
function inTurn(work) {
  const done = turn.then(async () => {
    const hasLocks = await navigator.locks?.query().catch(() => false);
    return hasLocks ? navigator.locks.request("ogive-disk", work) : work();
  });
  turn = done.catch(() => {});
  return done;
}

/**
 * Brings the file up to date, unless something else has changed it.
 * @param {Session} open
 */
const follow = open =>
  inTurn(async () => {
    await synchronise(open);
    const { handle, modified } = open.disk ?? {};
    if (!handle || isOnDisk(open)) return;
    try {
      if ((await handle.queryPermission(WRITING)) !== "granted") open.diskTrouble = "diskLocked";
      else if ((await handle.getFile()).lastModified !== modified) open.diskTrouble = "diskChanged";
      else await write(open, handle);
    } catch {
      open.diskTrouble = "diskFailed";
    }
    redraw();
  });

/** Asks where to save, and goes on saving there. */
export async function saveAs() {
  if (!window.showSaveFilePicker) return downloadStudy();
  const open = session();
  const [suggestedName, types] = [`${fileStem(open.trial)}-study.zip`, [{ accept: { "application/zip": [".zip"] } }]];
  try {
    const handle = await window.showSaveFilePicker({ suggestedName, types });
    await inTurn(() => write(open, handle));
    await follow(open);
  } catch (error) {
    if (error instanceof Error && error.name !== "AbortError") alertUser(error.message);
  }
}

export async function save() {
  const open = session();
  const handle = open.disk?.handle;
  if (!handle || (open.diskTrouble !== null && open.diskTrouble !== "diskLocked")) return saveAs();
  await handle.requestPermission(WRITING);
  await follow(open);
}

export async function downloadStudy() {
  const open = session();
  const { trial } = open;
  const name = `${fileStem(trial)}-study.zip`;
  try {
    download(name, await pack(trial));
    if (!open.disk?.handle) await record(open, { name, checksum: checksumOf(trial), handle: null, modified: 0 });
  } catch (error) {
    if (error instanceof Error) alertUser(error.message);
  }
}

export function watchDisk() {
  /** @type {WeakMap<Session, number>} */
  const timers = new WeakMap();

  // Steady typing does not put it off, so the file is never far behind.
  addEventListener("edited", () => {
    const open = state.session;
    if (!open?.disk?.handle || timers.has(open)) return;
    const act = () => timers.delete(open) && follow(open);
    timers.set(open, setTimeout(act, PAUSE));
  });
}
