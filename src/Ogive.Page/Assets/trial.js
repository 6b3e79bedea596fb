// The parts of a trial. A function that changes one is given the copy that edit() makes.
import { menu, say, state, trial } from "./state.js";

/** @type {Map<string, Uint8Array<ArrayBuffer>>} The bytes of files, which never change under one name. */
export const blobs = new Map();

export const newKey = () => Array.from(crypto.getRandomValues(new Uint32Array(2)), part => part.toString(36)).join("");

/**
 * @param {Partial<Trial>} parts
 * @returns {Trial}
 */
export const newTrial = parts => ({
  files: [],
  steps: [],
  records: {},
  book: null,
  comment: null,
  isOwn: false,
  ...parts,
});

/**
 * @param {Partial<Step> & { analysis: string }} parts
 * @returns {Step}
 */
export const newStep = parts => ({
  key: newKey(),
  data: [],
  values: {},
  written: {},
  precision: "",
  note: null,
  draft: "",
  comment: null,
  ...parts,
});

/**
 * @param {Record<string, string>} texts
 * @returns {Entry}
 */
export const newEntry = (texts = {}, key = newKey()) => ({
  key,
  values: Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, { text }])),
  comment: null,
});

/**
 * The analysis on show.
 * @param {Trial} within
 */
export const step = (within = trial()) => within.steps.find(each => each.key === state.place.step) ?? within.steps[0];

/** @param {string} name */
export function analysisNamed(name) {
  const found = menu().analyses.find(each => each.name === name);
  if (!found) throw new Error(`There is no analysis ${name}.`);
  return found;
}

export const analysis = () => analysisNamed(step().analysis);

/** @param {MenuEntry} each */
export const settingsOf = (each = analysis()) =>
  each.makesData ? each.settings : [...each.settings, ...menu().presentation];

/** @param {MenuSetting} setting */
export const choicesOf = ({ choices, choiceLabels }) => choices.map((choice, place) => [choice, choiceLabels[place]]);

/** @param {string} name */
export const settingNamed = name => settingsOf().find(setting => setting.name === name);

/**
 * @param {Trial} next
 * @param {string} name
 * @param {string} value
 */
export function setValue(next, name, value) {
  if (value === "") delete step(next).values[name];
  else step(next).values[name] = value;
}

/**
 * A record's value as words, in the page's language if it has two.
 * @param {DraftValue | undefined} value
 */
export const wordsOf = value => (state.language === "fr" && value?.french) || value?.text || value?.french || "";

/**
 * Changes the words that wordsOf() gives, and keeps any comment.
 * @param {Entry["values"]} values
 * @param {string} name
 * @param {string} text
 */
export function setWords(values, name, text) {
  const value = (values[name] ??= { text: "" });
  value[state.language === "fr" && typeof value.french === "string" ? "french" : "text"] = text;
}

/**
 * The settings of figures that hold for the whole study.
 * @param {Trial} within
 * @returns {Record<string, string>}
 */
export const studyFigures = within =>
  Object.fromEntries(
    Object.entries(within.records.figures?.[0]?.values ?? {})
      .map(([name, value]) => [name, value.french ? `en=${value.text};fr=${value.french}` : value.text])
      .filter(([, text]) => text),
  );

/** @param {Step} each */
export const keepsAllHauls = each => each.written["all-hauls"]?.text === "true";

/** @param {Step} each */
export const titleOf = each => wordsOf(each.written.title).trim() || analysisNamed(each.analysis).title;

/** @param {Trial} within */
export function nameOf(within) {
  const [first] = within.steps;
  const file = first?.data.find(name => name !== within.book?.file)?.replace(/\.[^.]*$/, "");
  const title = menu().analyses.find(each => each.name === first?.analysis)?.title;
  return wordsOf(within.records.study?.[0]?.values.title).trim() || file || title || say("untitled");
}

/**
 * The record with a key, made if need be.
 * @param {Trial} next
 * @param {string} section
 * @param {string} key
 */
export function entryOf(next, section, key = section) {
  const entries = (next.records[section] ??= []);
  if (!entries.some(entry => entry.key === key)) entries.push(newEntry({}, key));
  return entries[entries.findIndex(entry => entry.key === key)];
}

/** @param {Trial} within */
export const haulsOf = (within = trial()) => within.records.haul ?? [];

/** @param {Entry} haul */
export const haulName = haul => wordsOf(haul.values.id).trim();

/** @param {Entry} haul */
export const isValid = haul => haul.values.valid?.text !== "false";

/**
 * The number after the highest so far.
 * @param {Trial} within
 */
export const nextHaulName = within =>
  String(Math.max(haulsOf(within).length, ...haulsOf(within).map(haulName).map(Number).filter(Number.isInteger)) + 1);

/**
 * @param {Trial} next
 * @param {string} name
 * @param {boolean} valid
 */
export function setValidity(next, name, valid) {
  const key = haulsOf(next).find(haul => haulName(haul) === name)?.key ?? newKey();
  const { values } = entryOf(next, "haul", key);
  values.id ??= { text: name };
  setWords(values, "valid", String(valid));
}

/** @param {HaulOff[]} off */
export const recordsOfOff = off => off.map(({ id, reason }) => newEntry({ id, valid: "false", reason }));

/**
 * A name that no file of the trial has.
 * @param {Trial} within
 * @param {string} wanted
 */
export function freeName(within, wanted) {
  const taken = ["study.toml", "ogive-page.json", within.book?.file, ...within.files.map(file => file.key)].map(name =>
    name?.toLowerCase(),
  );
  let name = wanted;
  for (let copy = 2; taken.includes(name.toLowerCase()); copy++) name = wanted.replace(/(\.[^.]*)?$/, `-${copy}$1`);
  return name;
}

/**
 * @param {WorkFile} file
 * @returns {StoredFile}
 */
export function storedFile({ name, bytes }) {
  const blob = newKey();
  blobs.set(blob, bytes);
  return { key: name, blob };
}

/**
 * Puts a file in the trial, in place of any of the same name, and returns that name.
 * @param {Trial} next
 * @param {WorkFile} file
 */
export function putFile(next, file) {
  const place = next.files.findIndex(other => other.key === file.name);
  next.files[place < 0 ? next.files.length : place] = storedFile(file);
  return file.name;
}

/**
 * Adds a file under a name that no other has, and returns that name.
 * @param {Trial} next
 * @param {WorkFile} file
 */
export const addFile = (next, file) => putFile(next, { ...file, name: freeName(next, file.name) });

/**
 * @param {Step} each
 * @param {string} name
 */
export const uses = (each, name) => each.data.includes(name) || Object.values(each.values).includes(name);

/**
 * Takes out those of some files that no analysis uses any more.
 * @param {Trial} next
 * @param {string[]} names
 */
export function dropUnused(next, names) {
  next.files = next.files.filter(file => !names.includes(file.key) || next.steps.some(each => uses(each, file.key)));
}
