// Making a logbook of a table, so that hauls can be added to a file as to a trial that was typed from the start.
import { MOST_CLASSES, catchIn, isFormula, newBook, setCount } from "./book.js";
import { isSame } from "./merge.js";
import { numberOf, shareOf, splitList, tidy } from "./numbers.js";
import { analysis, freeName, haulName, haulsOf, newEntry, step } from "./trial.js";

/** The options that the logbook's own headers make needless. */
const READING = ["haul", "length", "fractions", "raising", "sheet", "haul-sheet", "decimal"];

/** @param {PreviewColumn} column */
const isAdded = column => column.role === null && column.place === null && ["file", "sheet"].includes(column.name);

/**
 * Which column holds what; null unless a logbook can hold every one.
 * @param {Trial} within
 * @param {PreviewColumn[]} columns
 */
export function bookLayout(within, columns) {
  const { logbook, parts } = analysis();
  const { values, data } = step(within);
  /** @param {string} role */
  const placeOf = role => columns.findIndex(column => column.role === role);
  const nets = columns.filter(column => /^mesh-[\d.]+$/.test(column.role ?? ""));
  const compartments =
    logbook === "meshes"
      ? nets.map(column => ({ key: column.name, count: columns.indexOf(column), fraction: -1, factor: -1 }))
      : parts.map(({ name }) => ({
          key: name,
          count: placeOf(name),
          fraction: placeOf(`${name}-fraction`),
          factor: placeOf(`${name}-raising`),
        }));
  const [haul, length] = [placeOf("haul"), placeOf("length")];
  const held = [haul, length, ...compartments.flatMap(({ count, fraction, factor }) => [count, fraction, factor])];
  const reading = [...READING, ...parts.map(part => part.name)];
  const sharers = within.steps.filter(each => each.data.some(name => data.includes(name)));
  /** @param {Step} each */
  const readsAlike = each => isSame(each.data, data) && reading.every(name => each.values[name] === values[name]);
  const hasConstants = splitList(values.fractions ?? values.raising).some(
    item => item !== "1" && /^[\d.,]+$/.test(item),
  );
  const hasPercentages = columns.some(column => /%|pct|percent|pourcent/i.test(column.name));
  const isWhole =
    logbook !== null &&
    !within.book &&
    length >= 0 &&
    compartments.length >= 2 &&
    compartments.every(({ count }) => count >= 0) &&
    columns.every((column, place) => held.includes(place) || isAdded(column)) &&
    sharers.every(each => readsAlike(each) && !each.values["haul-table"]) &&
    !hasConstants &&
    !hasPercentages;
  return isWhole ? { haul, length, compartments, reading, sharers } : null;
}

/**
 * One compartment of one haul; null if a logbook cannot say the same.
 * @param {string[][]} rows
 * @param {{ count: number, fraction: number, factor: number }} places
 * @returns {Omit<Catch, "counts"> | null}
 */
function samplingOf(rows, { count, fraction, factor }) {
  if (rows.every(row => row[count] === "NA")) return { method: "unfished" };
  if (rows.some(row => isNaN(numberOf(row[count] || "0")))) return null;
  const place = Math.max(fraction, factor);
  const [given, other] = new Set(rows.filter(row => numberOf(row[count]) > 0).map(row => row[place]));
  if (given === undefined || (given === "1" && other === undefined)) return { method: "whole" };
  if (other !== undefined || (fraction >= 0 && factor >= 0)) return null;
  if (factor >= 0) return numberOf(given) >= 1 ? { method: "raising", factor: given } : null;
  return shareOf(given) <= 1 ? { method: "fraction", fraction: given } : null;
}

/**
 * The trial with its table as a logbook, which its analyses now read; null if anything would be lost. The file stays.
 * @param {Trial} within
 * @param {TableReply} table
 */
export function withLogbook(within, { columns, rows }) {
  const next = structuredClone(within);
  const layout = bookLayout(next, columns);
  if (!layout) return null;
  const lengths = [...new Set(rows.map(row => numberOf(row[layout.length])))].sort((a, b) => a - b);
  const width = Math.min(...lengths.slice(1).map((length, i) => tidy(length - lengths[i])));
  const [from, to] = [lengths[0], lengths[lengths.length - 1]];
  if (lengths.some(isNaN) || lengths.length < 2 || (to - from) / width >= MOST_CLASSES) return null;
  const header = columns[layout.length].name;
  const unit = /^length_(cm|mm)$/.exec(header)?.[1];
  const book = (next.book = {
    ...newBook(analysis(), freeName(next, "hauls.csv")),
    parts: layout.compartments.map(({ key }) => ({ key })),
    lengthHeader: unit ? null : header,
    unit: unit ?? "",
    from: String(from),
    to: String(to),
    width: String(width),
    isSetUp: true,
  });
  const hauls = [];
  for (const [name, own] of Map.groupBy(rows, row => row[layout.haul] ?? "1")) {
    const haul = haulsOf(next).find(each => haulName(each) === name) ?? newEntry({ id: name });
    if (name === "" || isFormula(name) || new Set(own.map(row => numberOf(row[layout.length]))).size < own.length)
      return null;
    hauls.push(haul);
    for (const places of layout.compartments) {
      const [caught, sampling] = [catchIn(next, haul.key, places), samplingOf(own, places)];
      if (!sampling) return null;
      Object.assign(caught, sampling);
      if (sampling.method === "unfished") continue;
      own.forEach(row => setCount(caught, numberOf(row[layout.length]), row[places.count] || "0"));
    }
  }
  next.records.haul = [...new Set([...hauls, ...haulsOf(next)])];
  for (const each of layout.sharers) {
    const kept = Object.entries(each.values).filter(([name]) => !layout.reading.includes(name));
    const values = Object.fromEntries("length" in each.values && !unit ? [...kept, ["length", header]] : kept);
    if (values.by && values.by === columns[layout.haul]?.value) values.by = "haul";
    Object.assign(each, { data: [book.file], values });
  }
  return next;
}
