// The view of the study's records and the authors' text.
import { addHaul } from "./book.js";
import { button, el, focusOn, icon } from "./dom.js";
import { Query } from "./query.js";
import { bilingualSwitch, recordField } from "./record-field.js";
import { inPageWords } from "./remedies.js";
import { edit } from "./session.js";
import { go, menu, say, session, state, trial } from "./state.js";
import { draftOf, entriesOf, studyWork } from "./study.js";
import { newEntry, nextHaulName, wordsOf } from "./trial.js";

/** A section with more keys than this folds away those that the report does not ask for. */
const MOST_UNFOLDED = 12;

/** @param {string} name */
export const sectionNamed = name => menu().sections.find(each => each.name === name) ?? menu().sections[0];

const query = new Query("study/check");

/** What Ogive finds wrong or odd in the records, each with its section and record where it has one. */
export function recordNotes() {
  const entries = entriesOf(trial());
  const subject = [session().id, ...entries.map(({ entry }) => entry.key)].join();
  const { reply } = query.follow({ work: studyWork(draftOf(trial(), [])), files: [] }, subject);
  return (reply && "notes" in reply ? reply.notes : []).map(note => ({
    ...note,
    at: entries.at(note.record ?? Infinity),
  }));
}

/** @param {StudyNote[]} notes */
const noteList = notes =>
  notes.length > 0 &&
  el(
    "ul",
    { class: "warnings" },
    notes.map(note =>
      el("li", { class: note.isFault ? "failed" : "weak" }, inPageWords(note.text, menu().presentation).text),
    ),
  );

/**
 * @param {MenuSection} section
 * @param {Entry} entry
 * @param {MenuKey[]} keys
 * @param {StudyNote[]} notes
 */
export function recordFields(section, entry, keys = section.keys, notes = []) {
  const shown = keys.filter(key => !key.hasParts || key.name in entry.values);
  const folded = shown.length > MOST_UNFOLDED ? shown.filter(key => !key.isExpected) : [];
  /** @param {MenuKey[]} some */
  const form = some =>
    el(
      "div",
      { class: "form" },
      some.map(key => recordField(section, entry, key, noteList(notes.filter(note => note.key === key.name)))),
    );
  const filled = folded.filter(key => wordsOf(entry.values[key.name])).length;
  return [
    form(shown.filter(key => !folded.includes(key))),
    folded.length > 0 &&
      el("details", null, el("summary", null, say("moreRecords", filled, folded.length)), form(folded)),
    noteList(notes.filter(note => note.key === null)),
  ];
}

/**
 * @param {MenuSection} section
 * @param {Entry} entry
 */
function headingOf(section, entry) {
  const name = wordsOf(entry.values[section.keys[0].name]).trim();
  return section.name === "haul" ? say("haulNamed", name) : name || section.label;
}

/**
 * A haul's counts go with its record.
 * @param {MenuSection} section
 * @param {Entry} entry
 */
export function removeRecord(section, entry) {
  /** @param {Trial} next */
  const remove = next => {
    next.records[section.name] = next.records[section.name].filter(other => other.key !== entry.key);
    delete next.book?.catches[entry.key];
  };
  edit(remove, { loss: ["removed", headingOf(section, entry)] });
}

/** @param {MenuSection} section */
function addRecord(section) {
  const isHaul = section.name === "haul";
  const entry = newEntry(isHaul ? { id: nextHaulName(trial()) } : {});
  edit(next => (isHaul && next.book ? addHaul(next) : (next.records[section.name] ??= []).push(entry)));
  focusOn(`${trial().records[section.name].at(-1)?.key}-${section.keys[0].name}`);
}

/**
 * @param {MenuSection} section
 * @param {ReturnType<typeof recordNotes>} notes
 */
function sectionBody(section, notes) {
  const entries = trial().records[section.name] ?? [];
  /** @param {Entry} entry */
  const notesOn = entry => notes.filter(note => note.at?.entry === entry);
  if (!section.isRepeated) {
    const entry = entries[0] ?? newEntry({}, section.name);
    return recordFields(section, entry, section.keys, notesOn(entry));
  }
  const records = entries.map(entry =>
    el(
      "details",
      { class: "entry", key: entry.key, ref: node => openOnce(node, entries.length <= 2) },
      el(
        "summary",
        null,
        headingOf(section, entry),
        notesOn(entry).length > 0 && el("span", { class: "flag" }, say("toCheck")),
      ),
      recordFields(section, entry, section.keys, notesOn(entry)),
      button(say("remove", headingOf(section, entry)), () => removeRecord(section, entry), { class: "quiet" }),
    ),
  );
  return [records, button([icon("plus"), say("addRecord")], () => addRecord(section), { id: "add-record" })];
}

/** @type {WeakSet<Element>} */
const seen = new WeakSet();

/**
 * Unfolds a record when it first appears. After that, folding is left to the user.
 * @param {HTMLDetailsElement | null} node
 * @param {boolean} isOpen
 */
function openOnce(node, isOpen) {
  if (!node || seen.has(node)) return;
  seen.add(node);
  node.open = isOpen;
}

/** @param {MenuSection} section */
function progressOf(section) {
  const entries = trial().records[section.name] ?? [];
  if (section.isRepeated) return entries.length || "";
  if (section.name === "figures") return "";
  const expected = section.keys.filter(key => key.isExpected);
  return `${expected.filter(key => wordsOf(entries[0]?.values[key.name]).trim()).length}/${expected.length}`;
}

export function recordsView() {
  const [section, notes] = [sectionNamed(state.place.section), recordNotes()];
  const sections = menu().sections.map(each => {
    const isOdd = notes.some(note => note.at?.section === each.name);
    const mark = el("span", { class: isOdd ? "flag" : "small" }, isOdd ? say("toCheck") : progressOf(each));
    return button([each.label, " ", mark], () => go({ section: each.name }), {
      id: `section-${each.name}`,
      "aria-current": each === section,
    });
  });
  return el(
    "div",
    { class: "records" },
    el("div", { class: "sections", role: "group", "aria-label": say("records") }, sections),
    el(
      "section",
      { class: "panel", key: section.name },
      el("div", { class: "row heading" }, el("h1", { tabIndex: -1 }, section.label), bilingualSwitch()),
      el("p", { class: "small" }, say({ text: "textHelp", figures: "figuresHelp" }[section.name] ?? "recordsHelp")),
      noteList(notes.filter(note => !note.at)),
      sectionBody(section, notes),
    ),
  );
}
