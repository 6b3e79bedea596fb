// Taking files into the work.
import { alertUser, menu, state } from "./state.js";

/**
 * The contents of chosen files; none, with a message, if they would take the work past the limits.
 * @param {File[]} chosen
 * @param {WorkFile[]} kept
 * @returns {Promise<WorkFile[]>}
 */
export async function readFiles(chosen, kept = []) {
  const { bytes, files, message } = menu().limit;
  const size =
    chosen.reduce((sum, file) => sum + file.size, 0) + kept.reduce((sum, file) => sum + file.bytes.byteLength, 0);
  const fits = size <= bytes && chosen.length + kept.length <= files;
  alertUser(fits ? null : message);
  return fits
    ? Promise.all(chosen.map(async file => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })))
    : [];
}

/**
 * Adds a file to the work under a name that no other has, and returns that name.
 * @param {WorkFile} file
 */
export function keep(file) {
  let name = file.name;
  for (let copy = 2; state.work.files.some(other => other.name === name); copy++)
    name = file.name.replace(/(\.[^.]*)?$/, `-${copy}$1`);
  state.work.files.push({ ...file, name });
  return name;
}

/** @param {string} name */
export function discard(name) {
  state.work.files = state.work.files.filter(file => file.name !== name);
  state.work.data = state.work.data.filter(other => other !== name);
}

/**
 * A file's text, in the encodings that the server reads; null for a workbook or other binary file.
 * @param {WorkFile} file
 */
export function textOf({ bytes }) {
  const utf16 = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  if (!utf16 && bytes.subarray(0, 4096).includes(0)) return null;
  try {
    return new TextDecoder(utf16 ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
