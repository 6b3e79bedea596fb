// A trial as a study and its files, and back.
import { bookFile, countedLengths } from "./book.js";
import { fileOf, send } from "./query.js";
import { openNew } from "./session.js";
import { alertUser, menu, say, tell } from "./state.js";
import { analysisNamed, blobs, haulName, haulsOf, isValid, newEntry, newStep, newTrial } from "./trial.js";
import { storedFile, uses, wordsOf } from "./trial.js";
import { checksum, encode, zip } from "./zip.js";

const PAGE_FILE = "ogive-page.json";
const FORMAT = 1;

/** The keys of an analysis that are not among its settings. */
const OWN_KEYS = ["title", "all-hauls"];

/** @type {WeakMap<Trial, string>} */
const checksums = new WeakMap();

/** @param {Trial} trial */
export function checksumOf(trial) {
  const sum = checksums.get(trial) ?? checksum(encode(JSON.stringify(trial)));
  checksums.set(trial, sum);
  return sum;
}

/**
 * The files that some analyses read or, with none named, all.
 * @param {Trial} trial
 * @param {Step[]} [steps]
 * @returns {MarkedFile[]}
 */
export function filesOf(trial, steps) {
  const stored = trial.files.map(({ key, blob }) => {
    const bytes = blobs.get(blob);
    if (!bytes) throw new Error(`The bytes of ${key} are not loaded.`);
    return { name: key, bytes, mark: blob };
  });
  const all = trial.book ? [...stored, bookFile(trial)] : stored;
  return all.filter(file => steps?.some(each => uses(each, file.name)) ?? true);
}

/**
 * @param {Trial} trial
 * @param {Step} each
 */
export function lacksData({ book }, each) {
  const isEmptyBook = book !== null && each.data.join() === book.file && countedLengths(book).length === 0;
  return isEmptyBook || (each.data.length === 0 && analysisNamed(each.analysis).files === "required");
}

/**
 * The records that hold something, in the order in which a study has them.
 * @param {Trial} trial
 */
export const entriesOf = trial =>
  menu().sections.flatMap(section =>
    (trial.records[section.name] ?? [])
      .filter(({ values, comment }) => comment || Object.values(values).some(value => wordsOf(value) || value.toml))
      .map(entry => ({ section: section.name, entry })),
  );

/**
 * A study wants a reason for each haul that is not valid, and for no other.
 * @param {Entry} haul
 */
function haulValues(haul) {
  const { reason, ...values } = haul.values;
  if (isValid(haul)) return wordsOf(reason) ? values : haul.values;
  return wordsOf(reason).trim() ? haul.values : { ...values, reason: { text: say("noReason") } };
}

/**
 * @param {Trial} trial
 * @param {Step[]} steps
 * @returns {StudyDraft}
 */
export function draftOf(trial, steps) {
  const records = entriesOf(trial).map(({ section, entry }) => ({
    section,
    values: section === "haul" ? haulValues(entry) : entry.values,
    comment: entry.comment,
  }));
  const analyses = steps.map(({ analysis, data, values, written, comment }) => {
    const own = Object.entries(written).filter(([name, value]) => OWN_KEYS.includes(name) && wordsOf(value));
    const settings = Object.entries(values).map(([name, text]) => [name, { ...written[name], text }]);
    return { command: analysis, data, values: Object.fromEntries([...own, ...settings]), comment };
  });
  return { records, analyses, comment: trial.comment };
}

/**
 * The analyses that have something to analyse.
 * @param {Trial} trial
 */
export const readySteps = trial => trial.steps.filter(each => !lacksData(trial, each));

/** @param {StudyDraft} draft */
export const studyWork = (draft, values = {}) => ({ draft, values });

/**
 * The zip that `ogive run` repeats, and the page opens again.
 * @param {Trial} trial
 * @param {FileReply} written Its study file.
 * @param {WorkFile[]} files
 */
export function packed(trial, written, files) {
  const study = fileOf(written);
  const book = trial.book && bookFile(trial).mark;
  /** @type {PageFile} */
  const page = { format: FORMAT, trial, checksums: { trial: checksumOf(trial), study: checksum(study.bytes), book } };
  return zip([study, ...files, { name: PAGE_FILE, bytes: encode(JSON.stringify(page)) }]);
}

/**
 * @param {StudyDraft} draft
 * @returns {Trial}
 */
function trialOf({ records, analyses, comment }) {
  const trial = newTrial({ comment, isOwn: true });
  for (const { section, values, comment } of records) {
    const isRepeated = menu().sections.find(each => each.name === section)?.isRepeated;
    (trial.records[section] ??= []).push({ ...newEntry({}, isRepeated ? undefined : section), values, comment });
  }
  trial.steps = analyses.map(({ command, data, values, comment }) => {
    const settings = Object.entries(values).filter(([name]) => !OWN_KEYS.includes(name));
    const texts = Object.fromEntries(settings.map(([name, value]) => [name, value.text]));
    return newStep({ analysis: command, data, values: texts, written: values, comment });
  });
  return trial;
}

/**
 * Null unless it is whole, and of a kind that this version can show.
 * @param {WorkFile | undefined} file
 */
function readPageFile(file) {
  try {
    /** @type {PageFile} */
    const page = JSON.parse(new TextDecoder().decode(file?.bytes));
    page.trial.steps.forEach(each => analysisNamed(each.analysis));
    return page.format === FORMAT && page.checksums.trial === checksumOf(page.trial) ? page : null;
  } catch {
    return null;
  }
}

/**
 * The logbook under the records of a study file that was edited by hand. A haul that has lost its record gets one.
 * @param {Trial} saved
 * @param {Trial} edited
 */
function moveBook(saved, edited) {
  const catches = haulsOf(saved).map(haul => {
    let record = haulsOf(edited).find(each => haulName(each) === haulName(haul));
    if (!record) (edited.records.haul ??= []).push((record = newEntry({ id: haulName(haul) })));
    return [record.key, saved.book?.catches[haul.key] ?? {}];
  });
  edited.book = saved.book && { ...saved.book, catches: Object.fromEntries(catches) };
}

/**
 * Opens a study as a new trial. Whatever was edited outside the page since it was saved wins over the page's own file.
 * @param {WorkFile[]} chosen
 */
export async function openStudy(chosen) {
  const reply = chosen.length > 0 && (await send("study/open", { files: chosen }));
  if (!reply) return;
  const files = reply.files.map(fileOf);
  /** @param {string | undefined} name */
  const named = name => files.find(file => file.name === name);
  /** @param {string | undefined} name */
  const sumOf = name => checksum(named(name)?.bytes ?? encode(""));
  const page = readPageFile(named(PAGE_FILE));
  const isStudySame = page?.checksums.study === sumOf(reply.name);
  const trial = page && isStudySame ? structuredClone(page.trial) : reply.draft && trialOf(reply.draft);
  if (!trial) return alertUser(reply.fault ?? "");
  const book = page?.trial.book?.file;
  const isBookEdited = named(book) !== undefined && page?.checksums.book !== sumOf(book);
  if (isBookEdited) trial.book = null;
  else if (page && !isStudySame) moveBook(page.trial, trial);
  trial.files = files.filter(({ name }) => ![reply.name, PAGE_FILE, trial.book?.file].includes(name)).map(storedFile);
  const disk = {
    name: chosen.length === 1 ? chosen[0].name : reply.name,
    time: Date.now(),
    checksum: checksumOf(trial),
    handle: null,
    modified: 0,
  };
  const view = trial.book ? "hauls" : trial.steps.length > 0 ? "work" : "records";
  if ((await openNew(trial, view, disk)) && isBookEdited) tell({ text: say("bookEdited", book) });
}
