// What can be seen to be wrong in the logbook without fitting anything. It is checked at every keystroke.
import { SAMPLING, bookOf, catchOf, classesOf, countedLengths, fractionOf, heldCatch, measuredIn } from "./book.js";
import { MOST_CLASSES, isFormula, partLabel, rangeOf } from "./book.js";
import { cellId } from "./grid.js";
import { numberOf, written } from "./numbers.js";
import { say } from "./state.js";
import { haulName, haulsOf, isValid } from "./trial.js";

/** A count of at least this many, and this many times any other of its catch, may have a digit too many. */
const SPIKE = { least: 20, times: 5 };

/**
 * @param {Book} book
 * @returns {Finding[]}
 */
export function setUpFaults(book) {
  const meshes = book.parts.map(({ mesh }) => numberOf(mesh));
  const badMesh = book.parts.findIndex(
    ({ mesh }, i) => mesh !== undefined && !(meshes[i] > 0 && meshes.indexOf(meshes[i]) === i),
  );
  const faults = [
    ...(rangeOf(book).length === 0 ? [{ text: say("badRange", MOST_CLASSES), field: "book-from" }] : []),
    ...(badMesh >= 0 ? [{ text: say("badMesh"), field: `mesh-${badMesh}` }] : []),
  ];
  return faults.map(fault => ({ ...fault, haul: null, isFault: true }));
}

/**
 * @param {Trial} within
 * @param {Entry} haul
 * @returns {Finding[]}
 */
export function haulFindings(within, haul, classes = classesOf(bookOf(within))) {
  const [book, name] = [bookOf(within), haulName(haul)];
  /** @type {Finding[]} */
  const found = [];
  /** @type {(text: string, field: string, isFault: boolean) => void} */
  const add = (text, field, isFault) => void found.push({ text, field, isFault, haul: haul.key });
  if (name === "") add(say("haulUnnamed"), "haul-name", true);
  else if (isFormula(name)) add(say("haulMisnamed"), "haul-name", true);
  else if (haulsOf(within).some(other => other !== haul && haulName(other).toLowerCase() === name.toLowerCase())) {
    add(say("haulTwice", name), "haul-name", true);
  }
  if (countedLengths(book, [haul.key]).length === 0) return found;
  book.parts.forEach((part, column) => {
    const [caught, label] = [catchOf(book, haul.key, part), partLabel(book, part)];
    const counts = Object.entries(caught.counts);
    const [largest, next] = counts.map(([, text]) => numberOf(text) || 0).sort((a, b) => b - a);
    for (const [length, text] of counts) {
      const count = numberOf(text);
      const isSpike = counts.length > 3 && count === largest && count >= Math.max(SPIKE.least, SPIKE.times * next);
      if (Number.isInteger(count) && !isSpike) continue;
      const place = [label, written(Number(length))];
      const field = cellId("counts", classes.indexOf(Number(length)), column);
      if (isNaN(count)) add(say("notACount", ...place, text), field, true);
      else add(say(isSpike ? "spike" : "notWhole", ...place, written(count)), field, false);
    }
    const fields = SAMPLING[caught.method];
    const [blank, isEmpty] = [fields.find(field => !caught[field]), measuredIn(caught) === 0];
    const field = `${blank ?? fields[0] ?? "method"}-${column}`;
    if (caught.method === "unfished" && !isEmpty) add(say("unfishedCounts", label), field, true);
    else if (isEmpty && heldCatch(caught)) add(say("noneMeasured", label), cellId("counts", 0, column), true);
    else if (isNaN(fractionOf(caught))) add(say(blank ? "samplingBlank" : `${caught.method}Fault`, label), field, true);
    else if (counts.length === 0 && caught.method !== "unfished") {
      add(say("partEmpty", label), cellId("counts", 0, column), false);
    }
  });
  return found;
}

/**
 * What must be mended before the logbook can be analysed. A haul that is left out stops nothing, unless by its name.
 * @param {Trial} within
 */
export function bookFaults(within) {
  const classes = classesOf(bookOf(within));
  const inHauls = haulsOf(within).flatMap(haul =>
    haulFindings(within, haul, classes)
      .filter(finding => finding.isFault && (isValid(haul) || finding.field === "haul-name"))
      .map(finding => ({ ...finding, text: say("inHaul", haulName(haul), finding.text) })),
  );
  return [...setUpFaults(bookOf(within)), ...inHauls];
}
