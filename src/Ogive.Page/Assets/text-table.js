// A text file as cells that can be changed. Cells that are not touched keep their very letters.

/**
 * A file's text, in the encodings that Ogive reads; null for a workbook or other binary file.
 * @param {Uint8Array} bytes
 */
export function textOf(bytes) {
  if (isBinary(bytes)) return null;
  try {
    return new TextDecoder(utf16Of(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** @param {Uint8Array} bytes */
const utf16Of = bytes => ({ "255,254": "utf-16le", "254,255": "utf-16be" })[bytes.subarray(0, 2).join()];

/** @param {Uint8Array} bytes */
export const isBinary = bytes => !utf16Of(bytes) && bytes.subarray(0, 4096).includes(0);

/** @param {string} cell */
const quoted = cell => `"${cell.replaceAll('"', '""')}"`;

/** @param {string[][]} rows */
export const csvOf = rows =>
  rows.map(row => `${row.map(cell => (/[,;\t"\r\n]|^#/.test(cell) ? quoted(cell) : cell)).join(",")}\n`).join("");

/**
 * What parts the cells of some lines. A space stands for any run of spaces.
 * @param {string[]} lines
 */
function separatorOf(lines) {
  const filled = lines.slice(0, 200).filter(line => /^\s*[^#\s]/.test(line));
  /** @param {(line: string) => boolean} holds */
  const isUsual = holds => filled.length > 0 && 2 * filled.filter(holds).length >= filled.length;

  // Beside spaces, a comma between digits is a decimal mark.
  const isSpaced = isUsual(line => /[^,\s] +[^,\s]/.test(line) && !/,\D|\D,/.test(line));
  return ["\t", ";", "|"].find(each => isUsual(line => line.includes(each))) ?? (isSpaced ? " " : ",");
}

/**
 * A line's cells as they are written, quotes included.
 * @param {string} line
 * @param {string} separator
 * @returns {string[]}
 */
function split(line, separator) {
  if (separator === " ") return line.match(/"(?:[^"]|"")*"(?!\S)|\S+(?:\s+[([]\D\S*[)\]](?!\S))?/g) ?? [];
  const cell = new RegExp(` *"(?:[^"]|"")*" *(?=[${separator}]|$)|[^${separator}]*`, "y");
  const cells = [];
  for (let at = 0; at <= line.length; at += cells[cells.length - 1].length + 1) {
    cell.lastIndex = at;
    cells.push(cell.exec(line)?.[0] ?? "");
  }
  return cells;
}

/** @param {string} cell */
const unquoted = cell => /^ *"(.*)" *$/.exec(cell)?.[1].replaceAll('""', '"') ?? cell.trim();

export class TextTable {
  /** @param {string} text */
  constructor(text) {
    this.newLine = text.includes("\r\n") ? "\r\n" : "\n";
    this.lines = text.replace(/(\r\n|\r|\n)$/, "").split(/\r\n|\r|\n/);
    this.separator = separatorOf(this.lines);
  }

  /** @param {number} row */
  cells(row) {
    return this.lines[row] ? split(this.lines[row], this.separator).map(unquoted) : [];
  }

  /**
   * The same table with a block of cells changed. A new row is made as wide as the one above.
   * @param {number} top
   * @param {number} left
   * @param {string[][]} block
   */
  with(top, left, block) {
    const { separator } = this;
    const lines = [...this.lines];
    const blank = separator === " " ? '""' : "";
    /** @param {string} text */
    const cellOf = text => (text.includes(separator) || /^"|\t/.test(text) ? quoted(text) : text || blank);
    block.forEach((texts, down) => {
      const row = top + down;
      const cells = lines[row] ? split(lines[row], separator) : split(lines[row - 1] ?? "", separator).map(() => blank);
      texts.forEach((text, across) => (cells[left + across] = cellOf(text)));
      lines[row] = Array.from(cells, cell => cell ?? blank).join(separator);
    });
    return this.#holding(Array.from(lines, line => line ?? ""));
  }

  /**
   * @param {number} row
   * @param {number} removed
   * @param {...string} added
   */
  spliced(row, removed, ...added) {
    return this.#holding(this.lines.toSpliced(row, removed, ...added));
  }

  /** @param {string[]} lines */
  #holding(lines) {
    return Object.assign(new TextTable(""), { lines, separator: this.separator, newLine: this.newLine });
  }

  toString() {
    return this.lines.join(this.newLine) + this.newLine;
  }
}

/**
 * Cells from the clipboard. A spreadsheet parts them by tabs, so its one column may hold decimal commas and spaces.
 * @param {string} text
 */
export function pastedCells(text) {
  const table = new TextTable(text);
  const isOneColumn = table.lines.every(line => /^\s*(\d+(,\d+)?)?\s*$/.test(line) || !/\d[\s,;]|[\s,;]\d/.test(line));
  if (text.includes("\t") || isOneColumn) table.separator = "\t";
  return table.lines.map((line, row) => (line ? table.cells(row) : [""]));
}
