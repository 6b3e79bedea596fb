// The data on show: a text file as a grid to type in, and anything else as Ogive read it.
import { button, el, focusOn, labelled, narrow } from "./dom.js";
import { cellId, cursorOf, grid } from "./grid.js";
import { keptNumber, written } from "./numbers.js";
import { roleMenu } from "./pickers.js";
import { edit } from "./session.js";
import { go, redraw, say, trial } from "./state.js";
import { TextTable, isBinary, textOf } from "./text-table.js";
import { blobs, putFile, step } from "./trial.js";
import { encode } from "./zip.js";

/** A larger file would be too slow to store at each keystroke. */
const MOST_TO_EDIT = 2 ** 21;

const [ROWS_ON_SHOW, MOST_COLUMNS] = [50, 60];

const view = { name: "", first: 0, isTall: false };

/** @type {WeakMap<Uint8Array, TextTable>} */
const tables = new WeakMap();

/** @param {string} name */
const bytesNamed = name => blobs.get(trial().files.find(file => file.key === name)?.blob ?? "");

/** @param {string} name */
export function canEdit(name) {
  const bytes = bytesNamed(name);
  return bytes !== undefined && bytes.length <= MOST_TO_EDIT && !isBinary(bytes);
}

/** @param {string} name */
function tableOf(name) {
  const bytes = bytesNamed(name) ?? encode("");
  const table = tables.get(bytes) ?? new TextTable(textOf(bytes) ?? "");
  tables.set(bytes, table);
  return table;
}

/**
 * @param {string} name
 * @param {TextTable} table
 * @param {Parameters<typeof edit>[1]} options
 */
function store(name, table, options = {}) {
  const bytes = encode(table.toString());
  tables.set(bytes, table);
  edit(next => putFile(next, { name, bytes }), options);
}

/** The file whose cells are on show, if any can be. */
export function shownFile() {
  const editable = step().data.filter(canEdit);
  return editable.find(name => name === view.name) ?? editable.at(0);
}

/**
 * @param {string} name
 * @param {number} row
 */
function reveal(name, row) {
  Object.assign(view, { name, first: row - (row % ROWS_ON_SHOW) });
  redraw();
}

/** @param {string} name */
export const showFile = name => reveal(name, 0);

/**
 * @param {string} name
 * @param {number} row
 * @param {number} column
 */
export function goToCell(name, row, column) {
  view.isTall = true;
  go({ view: "work" });
  reveal(name, row);
  focusOn(cellId("sheet", row, column));
}

export function appendRows() {
  const name = step().data.findLast(canEdit);
  if (name) goToCell(name, tableOf(name).lines.length, 0);
}

/**
 * The cell or row that an error names in the data, if it names one that can be changed.
 * @param {Partial<BadInputReply> | null} reply
 */
export function faultOf(reply) {
  const names = step().data.filter(name => reply?.error?.includes(name) && canEdit(name));
  const name = names.sort((a, b) => b.length - a.length).at(0);
  return name && reply?.line ? { name, row: reply.line - 1, column: (reply.column ?? 0) - 1 } : null;
}

/** @param {number} place */
const letters = place =>
  (place < 26 ? "" : String.fromCharCode(64 + place / 26)) + String.fromCharCode(65 + (place % 26));

/**
 * @param {string} name
 * @param {Preview | null} preview
 * @param {ReturnType<typeof faultOf>} fault
 */
export function editableSheet(name, preview, fault) {
  const table = tableOf(name);

  // The last row is blank, to add to.
  const count = table.lines.length + 1;
  const first = view.name === name && view.first < count ? view.first : 0;
  const rows = Array.from({ length: Math.min(ROWS_ON_SHOW, count - first) }, (_, i) => table.cells(first + i));
  const width = Math.min(MOST_COLUMNS, Math.max(table.cells(0).length, 2, ...rows.map(cells => cells.length)));

  // Several files may order their columns differently, and hauls side by side have several columns for a role. On a
  // phone, menus would make the columns too wide.
  const hasMenus = step().data.length === 1 && !narrow.matches;
  const placed = hasMenus ? (preview?.columns.filter(({ place }) => place && place <= width) ?? []) : [];
  const headers = Array.from({ length: width }, (_, i) => {
    const column = placed.find(each => each.place === i + 1);
    return preview && column ? [el("span", null, column.name), roleMenu(preview, column)] : letters(i);
  });
  /** @param {string} text */
  const cellText = text => (table.separator === "," && /^-?\d+,\d+$/.test(text) ? keptNumber(text) : text);
  const cells = grid({
    id: "sheet",
    label: name,
    corner: say("row"),
    headers,
    rows: rows.map((_, i) => String(first + i + 1)),
    first,
    count,
    cell: (row, column) => ({
      text: rows[row - first][column] ?? "",
      label: `${placed.find(each => each.place === column + 1)?.name ?? letters(column)} ${row + 1}`,
      isFault: fault?.name === name && fault.row === row && (fault.column < 0 || fault.column === column),
    }),
    keep: cellText,
    type: (row, column, text, field) => store(name, table.with(row, column, [[text]]), { field }),
    paste: (row, column, block) => store(name, table.with(row, column, block), { loss: ["pasted", `${block.length}`] }),
    reveal: row => (row < first || row >= first + ROWS_ON_SHOW) && reveal(name, row),
  });
  return [
    preview &&
      roleList(
        preview,
        preview.columns.filter(column => !placed.includes(column)),
      ),
    el("div", { class: view.isTall || fault ? "tall" : "short", key: name }, cells),
    sheetTools(name, table, first),
  ];
}

/**
 * @param {string} name
 * @param {TextTable} table
 * @param {number} first
 */
function sheetTools(name, table, first) {
  const { length } = table.lines;
  const toggle = () => {
    view.isTall = !view.isTall;
    redraw();
  };
  const insert = () => {
    const [row] = cursorOf("sheet");
    store(name, table.spliced(row, 0, ""));
    goToCell(name, row, 0);
  };
  const remove = () => {
    const [row] = cursorOf("sheet");
    if (row < length) store(name, table.spliced(row, 1), { loss: ["rowRemoved", String(row + 1)] });
  };
  const last = Math.min(first + ROWS_ON_SHOW, length);
  return el(
    "div",
    { class: "row tools" },
    button(say(view.isTall ? "fewerRows" : "moreRows"), toggle, { id: "sheet-size", class: "quiet" }),
    view.isTall && [
      button(say("insertRow"), insert, { id: "insert-row", class: "quiet" }),
      button(say("removeRow"), remove, { id: "remove-row", class: "quiet" }),
    ],
    length >= ROWS_ON_SHOW &&
      el(
        "span",
        { class: "row push" },
        el(
          "span",
          { class: "small" },
          say("rowsOf", ...[Math.min(first + 1, last), last, length].map(n => written(n))),
        ),
        button(say("previous"), () => reveal(name, first - 1), { class: "quiet", disabled: first === 0 }),
        button(say("next"), () => reveal(name, last), { class: "quiet", disabled: first + ROWS_ON_SHOW > length }),
      ),
  );
}

/**
 * @param {Preview} table
 * @param {PreviewColumn[]} columns
 */
export const roleList = (table, columns) =>
  el(
    "div",
    { class: "row roles" },
    columns.map(column => labelled(`role-${table.columns.indexOf(column)}`, column.name, roleMenu(table, column))),
  );

/** @param {Preview} table */
export function readSheet(table) {
  const header = table.columns.map(column =>
    el("th", { scope: "col" }, el("span", null, column.name), roleMenu(table, column)),
  );
  const rows = table.rows.map(row =>
    el(
      "tr",
      null,
      el("th", { scope: "row", class: row.fault === -1 ? "fault" : undefined }, row.line),
      row.cells.map((cell, place) => el("td", { class: place === row.fault ? "read fault" : "read" }, cell)),
    ),
  );
  return el(
    "div",
    { class: table.rows.some(row => row.fault !== null) ? "tall" : "short" },
    el(
      "div",
      { id: "sheet", class: "cells", tabIndex: 0, role: "group", "aria-label": say("data") },
      el(
        "table",
        null,
        el("thead", null, el("tr", null, el("th", { scope: "col" }, say("row")), header)),
        el("tbody", null, rows),
      ),
    ),
  );
}
