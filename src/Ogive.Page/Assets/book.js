// The logbook's counts: their classes, their subsampling, and the file that analyses read.
import { numberOf, shareOf, shownNumber, tidy } from "./numbers.js";
import { say } from "./state.js";
import { csvOf } from "./text-table.js";
import { analysisNamed, haulName, haulsOf, newEntry, newKey, nextHaulName } from "./trial.js";
import { checksum, encode } from "./zip.js";

export const MOST_CLASSES = 400;

/** @type {Record<SamplingMethod, SamplingField[]>} What each way of subsampling needs to be told. */
export const SAMPLING = {
  whole: [],
  fraction: ["fraction"],
  count: ["caught"],
  weight: ["sampleWeight", "catchWeight"],
  raising: ["factor"],
  unfished: [],
};

/** @returns {BookPart} */
export const newMesh = () => ({ key: newKey(), mesh: "" });

/** @param {MenuEntry} design */
export const partsOf = design =>
  design.logbook === "meshes" ? [newMesh(), newMesh(), newMesh()] : design.parts.map(part => ({ key: part.name }));

/**
 * @param {MenuEntry} design
 * @param {string} file
 * @returns {Book}
 */
export const newBook = (design, file) => ({
  file,
  design: design.name,
  parts: partsOf(design),
  lengthHeader: null,
  unit: "cm",
  from: "",
  to: "",
  width: "1",
  isRoundedDown: false,
  isSetUp: false,
  catches: {},
});

/** @param {Trial} within */
export function bookOf({ book }) {
  if (!book) throw new Error("The trial has no logbook.");
  return book;
}

/**
 * @param {Book} book
 * @param {BookPart} part
 */
export const partLabel = (book, { key, mesh }) =>
  mesh === undefined
    ? (analysisNamed(book.design).settings.find(setting => setting.name === key)?.label ?? key)
    : say("meshNamed", shownNumber(mesh));

/**
 * @param {Book} book
 * @param {string} haul
 * @param {BookPart} part
 * @returns {Catch}
 */
export const catchOf = (book, haul, part) => book.catches[haul]?.[part.key] ?? { method: "whole", counts: {} };

/**
 * The same, to be changed.
 * @param {Trial} next
 * @param {string} haul
 * @param {BookPart} part
 */
export const catchIn = (next, haul, part) =>
  ((bookOf(next).catches[haul] ??= {})[part.key] ??= catchOf(bookOf(next), haul, part));

/**
 * @param {Catch} caught
 * @param {number} length
 * @param {string} text
 */
export function setCount({ counts }, length, text) {
  if (text === "") delete counts[length];
  else counts[length] = text;
}

/**
 * Adds a haul that is subsampled in the same way as the one before, and returns its key.
 * @param {Trial} next
 */
export function addHaul(next) {
  const [last, haul] = [haulsOf(next).at(-1), newEntry({ id: nextHaulName(next) })];
  (next.records.haul ??= []).push(haul);
  for (const part of bookOf(next).parts) {
    const { method } = catchOf(bookOf(next), last?.key ?? "", part);
    catchIn(next, haul.key, part).method = method === "unfished" ? "whole" : method;
  }
  return haul.key;
}

/**
 * The lengths that have a count, even of 0, in some hauls or in all.
 * @param {Book} book
 */
export function countedLengths(book, hauls = Object.keys(book.catches)) {
  /** @type {Set<string>} */
  const lengths = new Set();
  for (const haul of hauls) {
    for (const part of book.parts) for (const length in catchOf(book, haul, part).counts) lengths.add(length);
  }
  return [...lengths].map(Number).sort((a, b) => a - b);
}

/**
 * The classes of the range; none if it makes no sense.
 * @param {Book} book
 */
export function rangeOf(book) {
  const [from, to, width] = [book.from, book.to, book.width].map(text => numberOf(text));
  const count = Math.floor(tidy((to - from) / width)) + 1;
  return count >= 2 && count <= MOST_CLASSES ? Array.from({ length: count }, (_, i) => tidy(from + i * width)) : [];
}

/**
 * The rows of the grid. Narrowing the range hides no count.
 * @param {Book} book
 */
export const classesOf = book => [...new Set([...rangeOf(book), ...countedLengths(book)])].sort((a, b) => a - b);

/** @param {Catch} caught */
export const measuredIn = ({ counts }) =>
  tidy(Object.values(counts).reduce((sum, text) => sum + (numberOf(text) || 0), 0));

/**
 * The share of a catch that was measured, as it was given. It may be NaN, or above 1.
 * @param {Catch} caught
 */
function givenFraction(caught) {
  switch (caught.method) {
    case "fraction":
      return shareOf(caught.fraction);
    case "count":
      return measuredIn(caught) / numberOf(caught.caught);
    case "weight":
      return numberOf(caught.sampleWeight) / numberOf(caught.catchWeight);
    case "raising":
      return 1 / numberOf(caught.factor);
    default:
      return 1;
  }
}

/**
 * The share that was measured; NaN while that is unknown or impossible. An empty compartment needs none, unless it is
 * said to have held a catch.
 * @param {Catch} caught
 */
export function fractionOf(caught) {
  if (measuredIn(caught) === 0) return heldCatch(caught) ? NaN : 1;
  const fraction = givenFraction(caught);
  return fraction > 0 && fraction <= 1 ? fraction : NaN;
}

/** @param {Catch} caught */
export const heldCatch = ({ method, caught, catchWeight }) =>
  (method === "count" && numberOf(caught) > 0) || (method === "weight" && numberOf(catchWeight) > 0);

/**
 * What cannot be read as a number is written so that Ogive refuses it, and is never taken for 0.
 * @param {Catch} caught
 * @param {number} length
 */
function countCell({ method, counts }, length) {
  const text = counts[length] ?? "0";
  if (method === "unfished") return "NA";
  return isNaN(numberOf(text)) ? `?${text}` : String(numberOf(text));
}

/**
 * Whether a spreadsheet would run a name.
 * @param {string} name
 */
export const isFormula = name => /^[=+@-]/.test(name);

/** @param {Trial} within */
function rowsOf(within) {
  const book = bookOf(within);
  const hauls = haulsOf(within).map(haul => {
    const catches = book.parts.map(part => catchOf(book, haul.key, part));
    return { haul, catches, fractions: catches.map(fractionOf), lengths: countedLengths(book, [haul.key]) };
  });
  const isSubsampled = hauls.some(({ fractions, lengths }) => lengths.length > 0 && fractions.some(each => each !== 1));
  const headers = book.parts.map(({ key, mesh }) => (mesh === undefined ? key : `M${numberOf(mesh)}`));
  const toMiddle = book.isRoundedDown ? numberOf(book.width) / 2 : 0;
  return [
    [
      "haul",
      book.lengthHeader ?? `length_${book.unit}`,
      ...headers,
      ...(isSubsampled ? headers.map(header => `${header}_fraction`) : []),
    ],
    ...hauls.flatMap(({ haul, catches, fractions, lengths }) =>
      lengths.map(length => [
        isFormula(haulName(haul)) ? `'${haulName(haul)}` : haulName(haul),
        String(tidy(length + toMiddle)),
        ...catches.map(caught => countCell(caught, length)),
        ...(isSubsampled ? fractions.map(fraction => (isNaN(fraction) ? "?" : String(tidy(fraction)))) : []),
      ]),
    ),
  ];
}

/** @type {WeakMap<Trial, MarkedFile>} */
const files = new WeakMap();

/**
 * The logbook as an ordinary table. A haul in which nothing has been typed has no rows.
 * @param {Trial} within
 */
export function bookFile(within) {
  let file = files.get(within);
  if (!file) {
    const bytes = encode(csvOf(rowsOf(within)));
    files.set(within, (file = { name: bookOf(within).file, bytes, mark: checksum(bytes) }));
  }
  return file;
}
