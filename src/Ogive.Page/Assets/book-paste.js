// Pasting a spreadsheet's cells into a haul.
import { catchIn, catchOf, classesOf, partLabel, setCount } from "./book.js";
import { numberOf, tidy } from "./numbers.js";
import { edit } from "./session.js";
import { alertUser, say } from "./state.js";

/** A first column that goes up by one class this many times holds lengths, as counts never would. */
const LEAST_STEPS = 3;

/**
 * The parts that some headers name, in their order; null unless each names one.
 * @param {Book} book
 * @param {string[]} headers
 */
function partsNamed(book, headers) {
  /** @param {BookPart} part */
  const namesOf = part =>
    [part.key, partLabel(book, part), part.mesh, `M${part.mesh}`].map(name => name?.toLowerCase());
  const parts = headers.flatMap(header => book.parts.find(part => namesOf(part).includes(header.toLowerCase())) ?? []);
  return headers.length > 0 && new Set(parts).size === headers.length ? parts : null;
}

/**
 * Counts go by their lengths and headers where they have them, and otherwise from the cursor.
 * @param {Book} book
 * @param {string} haul
 * @param {number} top
 * @param {number} left
 * @param {string[][]} cells
 */
export function pasteCounts(book, haul, top, left, cells) {
  const [classes, width] = [classesOf(book), numberOf(book.width)];
  const hasHeader = cells.length > 1 && /^\p{L}{2}|^M\d/u.test(cells[0][0]) && cells[0][0] !== "NA";
  const rows = cells.slice(hasHeader ? 1 : 0);
  const [across, firsts] = [Math.max(...rows.map(row => row.length)), rows.map(row => numberOf(row[0]))];
  const isRun = rows.length > LEAST_STEPS && firsts.every((first, i) => first === tidy(firsts[0] + i * width));
  const hasLengths = across > book.parts.length || (across > 1 && isRun && classes.includes(firsts[0]));
  const [skipped, lengths] = hasLengths ? [1, firsts] : [0, classes.slice(top)];
  const start = across > book.parts.length ? 0 : left;
  const parts = (hasHeader && partsNamed(book, cells[0].slice(skipped))) || book.parts.slice(start);
  if (across - skipped > parts.length || rows.length > lengths.length) {
    return alertUser(say("pasteTooLarge", rows.length, across));
  }
  /** @param {number} length */
  const isClass = length => classes.includes(length) || Number.isInteger(tidy((length - classes[0]) / width));
  const stray = rows.find((_, i) => !isClass(lengths[i]) || lengths.indexOf(lengths[i]) !== i);
  if (stray) return alertUser(say("pasteStray", stray[0]));
  const targets = rows.flatMap((row, down) =>
    row.slice(skipped).map((text, i) => ({ part: parts[i], length: lengths[down], text })),
  );
  const isOverCounts = targets.some(({ part, length }) => length in catchOf(book, haul, part).counts);
  edit(next => targets.forEach(({ part, length, text }) => setCount(catchIn(next, haul, part), length, text)), {
    loss: isOverCounts ? ["pasted", String(rows.length)] : undefined,
  });
}
