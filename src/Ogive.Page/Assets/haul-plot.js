// One haul drawn against the others, straight from the counts, so that it follows every keystroke.
import { bookOf, catchOf, classesOf, countedLengths, fractionOf, partLabel } from "./book.js";
import { lengthLabel } from "./counts.js";
import { el } from "./dom.js";
import { numberOf, percent, tidy, written } from "./numbers.js";
import { say, trial } from "./state.js";
import { analysisNamed, haulName, haulsOf, isValid } from "./trial.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [440, 250, 48, 428, 14, 206];

/** Neighbouring classes of the other hauls are joined until they hold this many fish, or their lines would be noise. */
const LEAST_FISH = 8;

/** @typedef {{ x: number, y: number, fish: number }} Point */

/**
 * The fish measured and, raised, those caught in each class and part of a haul. None while subsampling is unknown.
 * @param {Book} book
 * @param {Entry} haul
 */
function cellsOf(book, haul) {
  const catches = book.parts.map(part => catchOf(book, haul.key, part));
  const fractions = catches.map(fractionOf);
  if (fractions.some(isNaN)) return [];
  return countedLengths(book, [haul.key]).map(length => {
    const measured = catches.map(caught => numberOf(caught.counts[length]) || 0);
    return { length, measured, raised: measured.map((count, i) => count / fractions[i]) };
  });
}

/** @param {number[]} numbers */
const sum = numbers => numbers.reduce((a, b) => a + b, 0);

/**
 * The first part's share of the catch, by length.
 * @param {Book} book
 * @param {Entry} haul
 * @param {number} least
 */
function shares(book, haul, least) {
  /** @type {Point[]} */
  const points = [];
  let [fish, lengths, first, all] = [0, 0, 0, 0];
  for (const { length, measured, raised } of cellsOf(book, haul)) {
    fish += sum(measured);
    lengths += length * sum(raised);
    first += raised[0];
    all += sum(raised);
    if (fish < least) continue;
    points.push({ x: lengths / all, y: first / all, fish });
    fish = lengths = first = all = 0;
  }
  return points;
}

/**
 * Each net's mean length, by its place in the gang.
 * @param {Book} book
 * @param {Entry} haul
 * @returns {Point[]}
 */
function means(book, haul) {
  const cells = cellsOf(book, haul);
  return book.parts
    .map((_, x) => {
      const fish = sum(cells.map(cell => cell.measured[x]));
      return { x, y: sum(cells.map(cell => cell.length * cell.measured[x])) / fish, fish };
    })
    .filter(point => point.fish > 0);
}

/**
 * @param {number} low
 * @param {number} high
 */
function lengthAxis(low, high) {
  const power = 10 ** Math.floor(Math.log10((high - low) / 6));
  const step = power * ([1, 2, 5].find(each => (high - low) / (each * power) <= 7) ?? 10);
  const first = Math.ceil(low / step);
  const values = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => tidy((first + i) * step));
  return { low, high, ticks: values.map(value => ({ value, text: written(value) })) };
}

/** @param {Entry} haul */
export function haulPlot(haul) {
  const book = bookOf(trial());
  const classes = classesOf(book);
  if (classes.length < 2) return null;
  const isGang = analysisNamed(book.design).logbook === "meshes";
  const lengths = lengthAxis(classes[0], classes[classes.length - 1]);
  const nets = book.parts.map((part, value) => ({ value, text: part.mesh ?? part.key }));
  const across = isGang ? { low: -0.5, high: nets.length - 0.5, ticks: nets } : lengths;
  const quarters = [0, 0.25, 0.5, 0.75, 1].map(value => ({ value, text: percent(value) }));
  const up = isGang ? lengths : { low: 0, high: 1, ticks: quarters };
  /** @param {number} value */
  const x = value => LEFT + ((RIGHT - LEFT) * (value - across.low)) / (across.high - across.low);
  /** @param {number} value */
  const y = value => BOTTOM - ((BOTTOM - TOP) * (value - up.low)) / (up.high - up.low);
  /** @type {(each: Entry, least: number) => Point[]} */
  const pointsOf = (each, least) => (isGang ? means(book, each) : shares(book, each, least));
  /** @type {(each: Entry, name: string) => Content} */
  const line = (each, name) =>
    el("polyline", {
      class: name,
      points: pointsOf(each, LEAST_FISH)
        .map(p => `${x(p.x)},${y(p.y)}`)
        .join(" "),
    });
  const others = haulsOf().filter(each => each !== haul && isValid(each));
  const title = isGang ? say("meanByNet") : say("shareIn", partLabel(book, book.parts[0]));
  const svg = el(
    "svg",
    { id: "haul-plot", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title },
    up.ticks.map(({ value, text }) => [
      el("line", { x1: LEFT, x2: RIGHT, y1: y(value), y2: y(value) }),
      el("text", { class: "end", x: LEFT - 8, y: y(value) + 4 }, text),
    ]),
    across.ticks.map(({ value, text }) => el("text", { x: x(value), y: BOTTOM + 20 }, text)),
    el("text", { x: (LEFT + RIGHT) / 2, y: HEIGHT - 5 }, isGang ? say("meshes") : lengthLabel(book)),
    others.map(each => line(each, "other")),
    line(haul, "own"),
    pointsOf(haul, Number.MIN_VALUE).map(p =>
      el("circle", { cx: x(p.x), cy: y(p.y), r: Math.min(2 + Math.sqrt(p.fish) / 2, 8) }),
    ),
  );
  const legend = el(
    "span",
    { class: "legend" },
    el("span", { class: "own" }, say("haulNamed", haulName(haul))),
    el("span", { class: "other" }, say("otherHauls")),
  );
  return el("figure", null, el("figcaption", null, title, legend), svg);
}
