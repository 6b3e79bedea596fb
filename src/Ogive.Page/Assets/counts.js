// One haul's catch: how each compartment was subsampled, and its counts, typed or tallied.
import { SAMPLING, bookOf, catchIn, catchOf, classesOf, fractionOf, measuredIn, partLabel, setCount } from "./book.js";
import { MOST_CLASSES } from "./book.js";
import { pasteCounts } from "./book-paste.js";
import { button, el, focusOn, icon, labelled, optionsOf, select } from "./dom.js";
import { numberField, textField, NUMBER } from "./fields.js";
import { grid } from "./grid.js";
import { numberOf, percent, shownNumber, tidy, written } from "./numbers.js";
import { edit } from "./session.js";
import { preferences, redraw, say, trial } from "./state.js";

const MORE_CLASSES = 5;

const tally = { isOn: preferences.get("entry") === "tally", part: 0, isTakingOff: false, last: "", lastOf: "" };

/** Puts the keyboard at the start of a new haul. On a touch screen that could open a menu unasked. */
export const enterHaul = () => matchMedia("(pointer: coarse)").matches || focusOn("method-0");

/**
 * @param {Book} book
 * @param {string} haul
 */
export const samplingCards = (book, haul) =>
  el(
    "div",
    { class: "parts" },
    book.parts.map((part, column) => samplingCard(book, haul, part, column)),
  );

/**
 * @param {Book} book
 * @param {string} haul
 * @param {BookPart} part
 * @param {number} column
 */
function samplingCard(book, haul, part, column) {
  const [caught, label] = [catchOf(book, haul, part), partLabel(book, part)];
  const [measured, fraction] = [measuredIn(caught), fractionOf(caught)];
  const method = select(
    { id: `method-${column}`, value: caught.method, "aria-label": say("samplingOf", label) },
    name => edit(next => (catchIn(next, haul, part).method = /** @type {SamplingMethod} */ (name))),
    optionsOf(Object.keys(SAMPLING).map(name => [name, say(`${name}Method`)])),
  );
  const fields = SAMPLING[caught.method].map(name => {
    const properties = { id: `${name}-${column}`, value: caught[name] ?? "" };
    /** @type {import("./fields.js").Store} */
    const store = (next, text) => (catchIn(next, haul, part)[name] = text);

    // A number pad has no stroke for 1/4.
    const field = name === "fraction" ? textField(properties, store, NUMBER) : numberField(properties, store);
    return labelled(properties.id, say(`${name}Field`), field);
  });
  const raised = fraction < 1 && say("raisedTo", percent(fraction), written(measured / fraction, 0));
  return el(
    "fieldset",
    { class: "part", key: part.key },
    el("legend", null, label),
    method,
    fields.length > 0 && el("div", { class: "pair" }, fields),
    fields.length > 0 && el("p", { id: `raised-${column}`, class: "small" }, raised || say(`${caught.method}Help`)),
  );
}

/**
 * @param {Book} book
 * @param {string} haul
 */
function typedCounts(book, haul) {
  const classes = classesOf(book);
  const [catches, labels] = [
    book.parts.map(part => catchOf(book, haul, part)),
    book.parts.map(p => partLabel(book, p)),
  ];
  const totals = catches.map((caught, i) => el("td", { id: `total-${i}` }, written(measuredIn(caught))));
  return grid({
    id: "counts",
    label: say("counts"),
    corner: lengthLabel(book),
    headers: labels,
    rows: classes.map(length => written(length)),
    first: 0,
    count: classes.length,
    isNumeric: true,
    footer: el("tr", null, el("th", { scope: "row" }, say("measured")), totals),
    cell(row, column) {
      const text = catches[column].counts[classes[row]] ?? "";
      return { text, label: `${labels[column]} ${written(classes[row])}`, isFault: !!text && isNaN(numberOf(text)) };
    },
    type: (row, column, text, field) =>
      edit(next => setCount(catchIn(next, haul, book.parts[column]), classes[row], text), { field }),
    paste: (row, column, cells) => pasteCounts(book, haul, row, column, cells),
  });
}

/** @param {Book} book */
export const lengthLabel = book => book.lengthHeader ?? say("lengthIn", book.unit);

/**
 * @param {Content} label
 * @param {boolean} isOn
 * @param {Partial<typeof tally>} change
 * @param {string} id
 */
const toggle = (label, isOn, change, id) =>
  button(
    label,
    () => {
      Object.assign(tally, change);
      preferences.set("entry", tally.isOn ? "tally" : "grid");
      redraw();
    },
    { id, "aria-pressed": isOn },
  );

/**
 * A key for each length, as fish are measured one compartment at a time.
 * @param {Book} book
 * @param {string} haul
 */
function talliedCounts(book, haul) {
  const part = book.parts[tally.part] ?? book.parts[0];
  const { counts } = catchOf(book, haul, part);
  /** @param {number} length */
  const tap = length => {
    const count = tidy(numberOf(counts[length] ?? "0") + (tally.isTakingOff ? -1 : 1));
    if (!(count >= 0)) return;
    const last = say(tally.isTakingOff ? "tookOff" : "tallied", partLabel(book, part), written(length), written(count));
    Object.assign(tally, { last, lastOf: `${haul} ${part.key} ${length} ${count}`, isTakingOff: false });
    edit(next => setCount(catchIn(next, haul, part), length, count > 0 ? String(count) : ""));
    navigator.vibrate?.(15);
  };
  /** @param {number} length */
  const isLast = length => tally.lastOf === `${haul} ${part.key} ${length} ${counts[length] ?? 0}`;
  const classes = classesOf(book);
  const keys = classes.map(length =>
    button(
      [
        el("b", null, written(length)),
        " ",
        el("span", null, counts[length] !== "0" && shownNumber(counts[length] ?? "")),
      ],
      () => tap(length),
      {
        id: `tally-${length}`,
        key: length,
        class: `${(counts[length] ?? "0") !== "0" ? "counted" : ""} ${isLast(length) ? "last" : ""}`,
      },
    ),
  );
  const parts = book.parts.map((each, i) => {
    const total = el("b", { id: `total-${i}` }, written(measuredIn(catchOf(book, haul, each))));
    return toggle([partLabel(book, each), " ", total], each === part, { part: i }, `tally-part-${i}`);
  });
  return [
    el(
      "div",
      { class: "tally-bar" },
      el("div", { class: "switch", role: "group", "aria-label": say("compartment") }, parts),
      el("p", { role: "status" }, classes.some(isLast) ? tally.last : say("tallyHelp")),
      toggle(say("takeOff"), tally.isTakingOff, { isTakingOff: !tally.isTakingOff }, "take-off"),
    ),
    el(
      "div",
      { class: tally.isTakingOff ? "tally off" : "tally", role: "group", "aria-label": lengthLabel(book) },
      keys,
    ),
  ];
}

/** @param {"from" | "to"} end */
function widen(end) {
  const book = bookOf(trial());
  const [length, width] = [numberOf(book[end]), numberOf(book.width)];
  const steps = end === "to" ? MORE_CLASSES : -Math.min(MORE_CLASSES, Math.ceil(tidy(length / width)) - 1);
  edit(next => (bookOf(next)[end] = String(tidy(length + steps * width))));
}

/**
 * @param {Book} book
 * @param {string} haul
 */
export function counts(book, haul) {
  const disabled = classesOf(book).length + MORE_CLASSES > MOST_CLASSES;
  return [
    el(
      "div",
      { class: "row heading" },
      el("h3", null, say("counts")),
      el(
        "div",
        { class: "switch push", role: "group", "aria-label": say("entryMode") },
        toggle(say("typeMode"), !tally.isOn, { isOn: false }, "type-mode"),
        toggle(say("tallyMode"), tally.isOn, { isOn: true }, "tally-mode"),
      ),
    ),
    el("div", { key: String(tally.isOn) }, (tally.isOn ? talliedCounts : typedCounts)(book, haul)),
    el(
      "div",
      { class: "row" },
      button([icon("plus"), say("shorter")], () => widen("from"), { id: "shorter", disabled }),
      button([icon("plus"), say("longer")], () => widen("to"), { id: "longer", disabled }),
    ),
  ];
}
