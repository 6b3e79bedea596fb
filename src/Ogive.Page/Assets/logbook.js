// The view in which hauls are entered, each beside its checks and the result so far.
import { addHaul, bookOf, catchOf, classesOf, countedLengths, measuredIn } from "./book.js";
import { haulFindings } from "./book-checks.js";
import { setUpFields, setUpView } from "./book-setup.js";
import { counts, enterHaul, samplingCards } from "./counts.js";
import { button, checkbox, el, icon, labelled } from "./dom.js";
import { textField } from "./fields.js";
import { haulPlot } from "./haul-plot.js";
import { advicePanel } from "./hauls.js";
import { written } from "./numbers.js";
import { recordFields, removeRecord, sectionNamed } from "./records.js";
import { briefResult, findingItem, followResult, warningsByHaul } from "./result.js";
import { edit } from "./session.js";
import { go, say, state, trial } from "./state.js";
import { entryOf, haulName, haulsOf, isValid, setWords, step, wordsOf } from "./trial.js";

/** The keys of a haul's record that have places of their own, outside its conditions. */
const OWN_KEYS = ["id", "valid", "reason"];

export function newHaul() {
  let haul = "";
  edit(next => (haul = addHaul(next)));
  go({ view: "hauls", haul });
  enterHaul();
}

export function logbookView() {
  const book = bookOf(trial());
  if (!book.isSetUp) return setUpView();
  const hauls = haulsOf();
  const haul = hauls.find(each => each.key === state.place.haul) ?? hauls.at(-1);

  // The haul on show stays so when another tab adds one.
  state.place = { ...state.place, haul: haul?.key ?? "" };
  const isAnalysed = step()?.data.includes(book.file);
  const shown = isAnalysed ? followResult() : null;
  const warnings = warningsByHaul(shown);
  const classes = classesOf(book);
  /** @param {Entry} each */
  const chip = each => {
    const isOdd = warnings.has(haulName(each)) || haulFindings(trial(), each, classes).some(found => found.isFault);
    const fish = book.parts.reduce((sum, part) => sum + measuredIn(catchOf(book, each.key, part)), 0);
    const mark = !isValid(each) ? say("leftOut") : isOdd ? say("toCheck") : say("fishCount", written(fish));
    return button([el("b", null, haulName(each) || "?"), " ", el("span", null, mark)], () => go({ haul: each.key }), {
      key: each.key,
      class: !isValid(each) ? "invalid" : isOdd ? "odd" : undefined,
      "aria-current": each === haul,
    });
  };
  return el(
    "div",
    { class: "logbook" },
    el("h1", { class: "unseen", tabIndex: -1 }, say("hauls")),
    el(
      "div",
      { id: "haul-list", class: "haul-list", role: "group", "aria-label": say("hauls") },
      hauls.map(chip),
      button([icon("plus"), say("addHaul")], newHaul, { id: "add-haul", class: "add" }),
    ),
    el(
      "div",
      null,
      haul && haulPanel(book, haul),
      el("details", { class: "panel" }, el("summary", null, say("lengthsAndGear")), setUpFields()),
    ),
    el(
      "div",
      { class: "beside" },
      haul && checkPanel(book, haul, warnings.get(haulName(haul)) ?? [], shown?.isBusy ?? false),
      shown && briefResult(shown),
      shown && advicePanel(shown),
    ),
  );
}

/**
 * @param {Book} book
 * @param {Entry} haul
 */
function haulPanel(book, haul) {
  const section = sectionNamed("haul");
  const keys = section.keys.filter(key => !OWN_KEYS.includes(key.name));
  const filled = keys.map(key => wordsOf(haul.values[key.name])).filter(Boolean);
  /** @param {string} name */
  const field = name =>
    textField({ id: name === "id" ? "haul-name" : "haul-reason", value: wordsOf(haul.values[name]) }, (next, text) =>
      setWords(entryOf(next, "haul", haul.key).values, name, text),
    );
  const validity = checkbox({ id: "haul-valid", checked: isValid(haul) }, isOn =>
    edit(next => setWords(entryOf(next, "haul", haul.key).values, "valid", String(isOn))),
  );
  return el(
    "section",
    { class: "panel haul" },
    el(
      "div",
      { class: "row" },
      el("h2", null, el("label", { for: "haul-name" }, say("haul"))),
      field("id"),
      el("label", { class: "check" }, validity, say("validHaul")),
      button(say("removeHaul"), () => removeRecord(section, haul), { id: "remove-haul", class: "quiet push" }),
    ),
    !isValid(haul) && labelled("haul-reason", say("whyOff", haulName(haul)), field("reason")),
    el(
      "details",
      { id: "conditions" },
      el("summary", null, say("conditions"), el("span", { class: "small" }, filled.slice(0, 4).join(" · "))),
      recordFields(section, haul, keys),
    ),
    samplingCards(book, haul.key),
    counts(book, haul.key),
  );
}

/**
 * @param {Book} book
 * @param {Entry} haul
 * @param {string[]} warnings What the analysis says of this haul.
 * @param {boolean} isBusy
 */
function checkPanel(book, haul, warnings, isBusy) {
  const findings = haulFindings(trial(), haul);
  const isClean = findings.length + warnings.length === 0;
  const isEmpty = countedLengths(book, [haul.key]).length === 0;
  return el(
    "section",
    { id: "haul-check", class: "panel" },
    el("h2", null, say("againstOthers", haulName(haul))),
    haulPlot(haul),
    isClean &&
      (isEmpty || isBusy
        ? el("p", { class: "verdict" }, say(isEmpty ? "noCounts" : "checking"))
        : el("p", { class: "verdict fine" }, icon("done"), say("haulFine"))),
    !isClean &&
      el(
        "ul",
        { class: "warnings" },
        findings.map(findingItem),
        warnings.map(text => el("li", { class: "weak" }, text)),
      ),
  );
}
