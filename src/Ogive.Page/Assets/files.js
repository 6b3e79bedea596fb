// Taking files into the trial: choosing, dropping, pasting, adding and removing them.
import { bookLayout, withLogbook } from "./book-import.js";
import { ask, pickFiles } from "./dom.js";
import { newHaul } from "./logbook.js";
import { send } from "./query.js";
import { reworded } from "./remedies.js";
import { analysisPosting } from "./result.js";
import { edit } from "./session.js";
import { appendRows, canEdit } from "./sheet.js";
import { alertUser, menu, say, state, tell, trial } from "./state.js";
import { openStudy } from "./study.js";
import { csvOf } from "./text-table.js";
import {
  addFile,
  analysis,
  blobs,
  dropUnused,
  haulsOf,
  isValid,
  putFile,
  setWords,
  settingNamed,
  step,
} from "./trial.js";
import { encode } from "./zip.js";

/** The options that suit any data. All others describe one file, and would silently misread the next. */
const METHOD = ["curve", "method", "intervals", "bootstrap", "seed", "level"];
const LOOK = ["figures", "figure-width", "figure-height", "font-size", "figure-style", "authors"];

/**
 * The contents of chosen files; none, with a message, if they would take the trial past the limits.
 * @param {File[]} chosen
 * @param {StoredFile[]} kept
 * @returns {Promise<WorkFile[]>}
 */
export async function readFiles(chosen, kept = []) {
  const { bytes, files, message } = menu().limit;
  const sizes = [...chosen.map(file => file.size), ...kept.map(file => blobs.get(file.blob)?.length ?? 0)];
  if (sizes.length > files || sizes.reduce((sum, size) => sum + size, 0) > bytes) {
    alertUser(message);
    return [];
  }
  return Promise.all(chosen.map(async file => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })));
}

/**
 * A zip may also be a survey's exchange file, or one table. A study's has its study file in its listing, at its end.
 * @param {WorkFile[]} files
 */
const isStudy = files =>
  files.some(
    ({ name, bytes }) =>
      /\.toml$/i.test(name) ||
      (/\.zip$/i.test(name) && /\.toml/i.test(new TextDecoder().decode(bytes.subarray(-(2 ** 16))))),
  );

export const takesHauls = () => settingNamed("exclude-hauls") !== undefined;

/**
 * Clears the data of the analysis on show, and all that described them.
 * @param {Trial} next
 */
function forgetData(next) {
  const own = step(next);
  const names = [...own.data, ...Object.values(own.values)];
  const values = Object.fromEntries(
    Object.entries(own.values).filter(([name]) => !own.note && [...METHOD, ...LOOK].includes(name)),
  );
  const hadData = own.data.length > 0;
  Object.assign(own, { data: [], values, note: null, precision: "" });
  dropUnused(next, names);
  if (hadData) parkInvalidHauls(next);
}

/**
 * Haul 3 of new data is not the haul 3 that was left out. The mark goes, unless other data still need it.
 * @param {Trial} next
 */
function parkInvalidHauls(next) {
  const invalid = haulsOf(next).filter(haul => !isValid(haul));
  if (invalid.length === 0) return;
  if (next.book || next.steps.some(each => each.data.length > 0)) setWords(step(next).written, "all-hauls", "true");
  else next.records.haul = haulsOf(next).filter(isValid);
}

/**
 * Puts files in place of the data. Only a newer copy of the same files keeps the options that describe them.
 * @param {WorkFile[]} files
 */
export function replaceData(files, isPasted = false) {
  if (isStudy(files)) return openStudy(files);
  if (files.length === 0) return;
  const { data, note } = step();
  const names = files.map(file => file.name);
  const isNewer = !isPasted && !note && data.join() === names.join() && !data.includes(trial().book?.file ?? "");
  if (isNewer) return edit(next => files.forEach(file => putFile(next, file)), { loss: ["renewed", data.join(", ")] });
  /** @param {Trial} next */
  const replace = next => {
    if (data.length > 0) forgetData(next);
    Object.assign(step(next), { data: files.map(file => addFile(next, file)), draft: "" });
  };
  edit(replace, { loss: data.length > 0 ? ["replaced", data.join(", ")] : undefined });
}

export const chooseData = async () => replaceData(await readFiles(await pickFiles()));

/** @param {string} text */
export const pasteData = text => text.trim() && replaceData([{ name: "pasted.txt", bytes: encode(text) }], true);

/** @param {string} name */
export function removeData(name) {
  /** @param {Trial} next */
  const remove = next => {
    if (step().data.length === 1) return forgetData(next);
    step(next).data = step().data.filter(other => other !== name);
    dropUnused(next, [name]);
  };
  edit(remove, { loss: ["removed", name] });
}

/**
 * More hauls of the same trial, so every analysis of these data takes them.
 * @param {WorkFile[]} files
 */
function addData(files) {
  edit(next => {
    const names = files.map(file => addFile(next, file));
    next.steps.filter(each => each.data.join() === step().data.join()).forEach(each => each.data.push(...names));
  });
}

/**
 * A file that is dropped on other data may be the latest haul.
 * @param {WorkFile[]} files
 */
function dropData(files) {
  const { data, note } = step();
  const isOtherData = data.length === 0 || note || !takesHauls() || files.some(file => data.includes(file.name));
  if (isStudy(files) || isOtherData || files.length === 0) return replaceData(files);
  const choices = [
    { label: say("add"), act: () => addData(files), id: "drop-add" },
    { label: say("replaceData"), act: () => replaceData(files), id: "drop-replace" },
  ];
  ask(say("addOrReplace"), choices, say("cancel"));
}

/** The data as Ogive reads them, unless they have changed meanwhile. */
async function wholeTable() {
  const before = trial();
  const table = await send("table", analysisPosting(), reworded);
  return trial() === before ? table : null;
}

/** A workbook's cells are changed in a copy of its table. The workbook stays in the trial. */
export async function copyAsText() {
  const table = await wholeTable();
  if (!table) return false;
  const bytes = encode(csvOf(table.header ? [table.header, ...table.rows] : table.rows));
  const { data, values } = step();
  const haul = table.columns.find(column => column.role === "haul" && column.place === null);
  edit(next => {
    const name = addFile(next, { name: data[0].replace(/(\.[^.]*)?$/, ".csv"), bytes });
    for (const each of next.steps.filter(other => other.data.join() === data.join())) {
      if (["sheet", "haul-sheet"].some(option => each.values[option] !== values[option])) continue;
      ["sheet", "decimal", ...(values["haul-table"] ? [] : ["haul-sheet"])].forEach(
        option => delete each.values[option],
      );
      if (haul) each.values.haul ??= haul.name;
      each.data = [name];
    }
  });
  tell({ text: say("copied", step().data[0]), canUndo: true });
  return true;
}

async function typeHaul() {
  const table = await wholeTable();
  if (!table) return;
  const next = withLogbook(trial(), table);
  if (!next) return typeRows().then(() => tell({ text: say("noLogbook") }));
  edit(trial => Object.assign(trial, next));
  newHaul();
}

async function typeRows() {
  if (step().data.some(canEdit) || (await copyAsText())) appendRows();
}

/** @param {Preview | null} table */
export function addHaul(table) {
  if (step().data.includes(trial().book?.file ?? "")) return newHaul();
  const fitsBook = table !== null && bookLayout(trial(), table.columns) !== null;
  const chooseFile = async () => addData(await readFiles(await pickFiles(), trial().files));
  const choices = [
    fitsBook && { label: say("typeInLogbook"), act: typeHaul, id: "type-haul" },
    { label: say("typeRows"), act: typeRows, id: "type-rows" },
    { label: say("chooseHaulFile"), act: chooseFile, id: "haul-file" },
  ];
  ask(say("addHaul"), choices, say("cancel"));
}

/** A file may be dropped anywhere on the page. Away from an analysis, only a study makes sense. */
export function watchDrops() {
  addEventListener("dragover", event => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  addEventListener("drop", async event => {
    document.body.classList.remove("dragging");
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (dropped.length === 0) return;
    event.preventDefault();
    const takesData = state.place.view === "work" && step() !== undefined && analysis().files !== "none";
    (takesData ? dropData : openStudy)(await readFiles(dropped));
  });
}
