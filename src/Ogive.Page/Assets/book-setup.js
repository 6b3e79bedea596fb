// The form that starts a logbook: the design, and the length classes.
import { addHaul, bookOf, countedLengths, newMesh, partsOf, rangeOf } from "./book.js";
import { setUpFaults } from "./book-checks.js";
import { enterHaul } from "./counts.js";
import { button, el, focusOn, icon, iconButton, labelled, optionsOf, select } from "./dom.js";
import { numberField, textField } from "./fields.js";
import { numberOf, written } from "./numbers.js";
import { edit } from "./session.js";
import { alertUser, menu, say, trial } from "./state.js";
import { analysisNamed, entryOf, haulsOf, setWords, wordsOf } from "./trial.js";

/**
 * @param {Trial} next
 * @param {string} design
 */
function setDesign(next, design) {
  const book = bookOf(next);
  for (const each of next.steps.filter(other => other.analysis === book.design && other.data.includes(book.file))) {
    Object.assign(each, { analysis: design, values: {} });
  }
  Object.assign(book, { design, parts: partsOf(analysisNamed(design)) });
}

/** @param {Book} book */
function meshes(book) {
  /** @param {BookPart} part */
  const isUsed = part => countedLengths({ ...book, parts: [part] }).length > 0;
  const fields = book.parts.map(
    (part, i) =>
      part.mesh !== undefined &&
      el(
        "span",
        { class: "mesh", key: part.key },
        numberField(
          { id: `mesh-${i}`, value: part.mesh, "aria-label": say("meshOfNet", i + 1) },
          (next, text) => (bookOf(next).parts[i].mesh = text),
        ),
        iconButton("close", say("removeNet", i + 1), () => edit(next => bookOf(next).parts.splice(i, 1)), {
          disabled: book.parts.length <= 2 || isUsed(part),
        }),
      ),
  );
  const add = () => {
    edit(next => bookOf(next).parts.push(newMesh()));
    focusOn(`mesh-${book.parts.length}`);
  };
  return el(
    "fieldset",
    { class: "wide" },
    el("legend", null, say("meshes")),
    el("div", { class: "row" }, fields, button([icon("plus"), say("addNet")], add, { id: "add-net" })),
  );
}

/** Once there are counts, what gives them their meaning stays as it is. */
export function setUpFields() {
  const book = bookOf(trial());
  const hasCounts = countedLengths(book).length > 0;
  const designs = menu().analyses.filter(each => each.logbook);
  /** @type {(name: "from" | "to" | "width", label: string) => Content} */
  const number = (name, label) =>
    labelled(
      `book-${name}`,
      label,
      numberField(
        { id: `book-${name}`, value: book[name], disabled: name === "width" && hasCounts },
        (next, text) => (bookOf(next)[name] = text),
      ),
    );
  const design = select(
    { id: "book-design", value: book.design, disabled: hasCounts },
    name => edit(next => setDesign(next, name)),
    optionsOf(designs.map(each => [each.name, each.title])),
  );
  const unit = select(
    { id: "book-unit", value: book.unit },
    name => edit(next => (bookOf(next).unit = name)),
    optionsOf([["cm"], ["mm"]]),
  );
  const rounding = select(
    { id: "book-rounding", value: book.isRoundedDown ? "down" : "nearest" },
    way => edit(next => (bookOf(next).isRoundedDown = way === "down")),
    optionsOf([
      ["nearest", say("toNearest")],
      ["down", say("roundedDown")],
    ]),
  );
  return el(
    "div",
    { class: "form" },
    labelled("book-design", say("design"), design, "wide"),
    analysisNamed(book.design).logbook === "meshes" && meshes(book),
    number("from", say("shortest")),
    number("to", say("longest")),
    number("width", say("classWidth")),
    book.lengthHeader === null && labelled("book-unit", say("unit"), unit),
    labelled("book-rounding", say("rounding"), rounding, "wide"),
    el("p", { class: "small wide", id: "book-classes" }, classesInWords(book)),
  );
}

/** @param {Book} book */
function classesInWords(book) {
  const [range, width] = [rangeOf(book), numberOf(book.width)];
  if (range.length === 0) return say("rangeHelp");
  const low = range[0] - (book.isRoundedDown ? 0 : width / 2);
  return say("classesAre", range.length, ...[range[0], low, low + width, low + width / 2].map(each => written(each)));
}

export function setUpView() {
  /** @param {Event} event */
  const start = event => {
    event.preventDefault();
    const [fault] = setUpFaults(bookOf(trial()));
    if (fault) {
      alertUser(fault.text);
      return focusOn(fault.field);
    }
    edit(next => {
      const book = Object.assign(bookOf(next), { isSetUp: true });
      entryOf(next, "sampling").values["class-width"] ??= { text: `${book.width} ${book.unit}` };
      if (haulsOf(next).length === 0) addHaul(next);
    });
    enterHaul();

    // Otherwise a browser that is short of space may clear its storage.
    navigator.storage?.persist?.().catch(() => {});
  };
  const title = textField(
    { id: "book-title", value: wordsOf(trial().records.study?.[0]?.values.title) },
    (next, text) => setWords(entryOf(next, "study").values, "title", text),
  );
  return el(
    "form",
    { class: "narrow panel", onSubmit: start },
    el("h1", { tabIndex: -1 }, say("newLogbook")),
    el("p", { class: "lead" }, say("newLogbookLead")),
    labelled("book-title", say("trialTitle"), title),
    setUpFields(),
    el("button", { id: "start-book", class: "primary large" }, say("startHauls")),
  );
}
