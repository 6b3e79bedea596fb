// Numbers as people type and read them.
import { state } from "./state.js";

const isFrench = () => state.language === "fr";

/**
 * One number that is not negative, with either decimal mark; NaN for anything else. It reads the same in both
 * languages, so that a trial's counts do not depend on the language in which it is opened.
 * @param {string | undefined} text
 */
export function numberOf(text = "") {
  if (/^\d+$/.test(text)) return Number(text);
  const plain = text.trim().replace(",", ".");
  return /^(\d+\.?\d*|\.\d+)$/.test(plain) && !mayBeThousands(text) ? Number(plain) : NaN;
}

/** @param {string} text */
const mayBeThousands = text => /^[1-9]\d{0,2},\d{3}$/.test(text.trim());

/**
 * What is kept of a typed number. In French, a comma is always a decimal mark.
 * @param {string} typed
 */
export const keptNumber = typed =>
  (isFrench() && !typed.includes(".") ? typed.replace(/(\d),(?=\d)/, "$1.") : typed).trim();

/** @param {string} kept */
export const shownNumber = kept => (isFrench() ? kept.replace(/(\d)\.(?=\d)/g, "$1,") : kept);

/**
 * A share, as 0.25, 1/4 or 25%.
 * @param {string | undefined} text
 */
export function shareOf(text = "") {
  if (text.endsWith("%")) return numberOf(text.slice(0, -1)) / 100;
  const [top, bottom = "1", more] = text.split("/");
  return more === undefined ? numberOf(top) / numberOf(bottom) : NaN;
}

/**
 * Rid of what binary arithmetic adds, as to 0.1 + 0.2.
 * @param {number} number
 */
export const tidy = number => Number(number.toPrecision(12));

/** @type {Record<string, Intl.NumberFormat>} */
const formats = {};

/** @param {number} number */
export const written = (number, decimals = 3) =>
  (formats[`${state.language} ${decimals}`] ??= new Intl.NumberFormat(state.language, {
    maximumFractionDigits: decimals,
  })).format(number);

/** @param {number} share */
export const percent = share => `${written(100 * share, 1)}${isFrench() ? "\u00a0%" : "%"}`;

/**
 * A typed list of numbers as Ogive takes it: decimal points, and commas between the items. In French "30,5" is one
 * number, while "50,60,70" can only be three. Semicolons part items in both languages, and so do spaces between digits.
 * @param {string} typed
 */
export function keptList(typed) {
  const hasDecimalCommas = isFrench() || typed.includes(";");
  return typed
    .replace(/[\d.]+(,[\d.]+)+/g, run => (hasDecimalCommas && /^\d+,\d+$/.test(run) ? run.replace(",", ".") : run))
    .split(/[;,\n]|(?<=\d)\s+(?=\d)/)
    .map(item => item.trim())
    .filter(Boolean)
    .join(",");
}

/** @param {string} kept */
export const shownList = kept => (isFrench() && !kept.includes(";") ? shownNumber(kept.replace(/, ?/g, " ; ")) : kept);

/**
 * The items of an option's list, as Ogive parts them.
 * @param {string | undefined} text
 */
export const splitList = (text = "") =>
  text
    .split(text.includes(";") ? ";" : ",")
    .map(item => item.trim())
    .filter(Boolean);

/** @param {string[]} items */
export const joinList = items => (items.some(item => item.includes(",")) ? `${items.join(";")};` : items.join(","));
