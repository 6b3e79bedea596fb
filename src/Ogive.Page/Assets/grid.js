// A grid of cells to type in, which moves as a spreadsheet does. Each cell is a real field, so a tablet shows its
// number pad and a screen reader says its name.
import { el, focusOn } from "./dom.js";
import { NUMBER, VERBATIM, bound } from "./fields.js";
import { say } from "./state.js";
import { pastedCells } from "./text-table.js";

/** @type {Record<string, [row: number, column: number]>} The cell last used in each grid, where Tab enters it. */
const cursors = {};

const PAGE = 10;

/** @type {(grid: string, row: number, column: number) => string} */
export const cellId = (grid, row, column) => `${grid}-${row}-${column}`;

/** @param {string} id */
export const cursorOf = id => cursors[id] ?? [0, 0];

/**
 * Where a key leads from a cell, if anywhere.
 * @param {GridPlan} plan
 * @param {KeyboardEvent & { currentTarget: HTMLInputElement }} event
 * @param {number} row
 * @param {number} column
 */
function destination({ headers, count }, { key, shiftKey, ctrlKey, currentTarget }, row, column) {
  const { selectionStart, selectionEnd, value } = currentTarget;
  const [across, step] = [headers.length, shiftKey ? -1 : 1];
  const place = row * across + column + step;
  switch (key) {
    case "Enter":
      return row + step < count ? [row + step, column] : [0, column + 1];
    case "Tab":
      return [Math.floor(place / across), place % across];
    case "ArrowDown":
      return [row + 1, column];
    case "ArrowUp":
      return [row - 1, column];
    case "PageDown":
      return [Math.min(row + PAGE, count - 1), column];
    case "PageUp":
      return [Math.max(row - PAGE, 0), column];
    case "ArrowLeft":
      return selectionStart === 0 && !shiftKey ? [row, column - 1] : null;
    case "ArrowRight":
      return selectionEnd === value.length && !shiftKey ? [row, column + 1] : null;
    case "Home":
      return ctrlKey ? [0, column] : null;
    case "End":
      return ctrlKey ? [count - 1, column] : null;
    default:
      return null;
  }
}

/**
 * @param {GridPlan} plan
 * @param {number} row
 * @param {number} column
 * @param {boolean} isWayIn
 */
function cell(plan, row, column, isWayIn) {
  const id = cellId(plan.id, row, column);
  const { text, label, isFault } = plan.cell(row, column);
  /** @type {import("./fields.js").Notation} */
  const notation = plan.isNumeric ? NUMBER : { ...VERBATIM, keep: typed => plan.keep?.(typed.trim()) ?? typed };
  const input = el("input", {
    ...bound(id, text, typed => plan.type(row, column, typed, id), notation),
    type: "text",
    class: !plan.isNumeric && row > 0 && text.length > 4 ? "long" : undefined,
    size: Math.min(Math.max(text.length, 2), 30),
    inputMode: plan.isNumeric ? "decimal" : undefined,
    enterKeyHint: "next",
    spellcheck: false,
    tabIndex: isWayIn ? 0 : -1,
    "aria-label": label,
    "aria-invalid": isFault || undefined,
    "aria-describedby": `${plan.id}-keys`,
    onFocus: ({ currentTarget }) => {
      cursors[plan.id] = [row, column];
      currentTarget.select();
    },
    onKeyDown: event => {
      if (event.key === "Escape") return focusOn(`${plan.id}-keys`);
      const [down, across] = destination(plan, event, row, column) ?? [-1, -1];
      if (down < 0 || down >= plan.count || across < 0 || across >= plan.headers.length) return;
      event.preventDefault();
      plan.reveal?.(down);
      focusOn(cellId(plan.id, down, across));
    },
    onPaste: event => {
      const pasted = event.clipboardData?.getData("text/plain") ?? "";
      if (!/[\t\r\n]/.test(pasted)) return;
      event.preventDefault();
      plan.paste(
        row,
        column,
        pastedCells(pasted).map(cells => cells.map(notation.keep)),
      );
    },
  });
  return el("td", { class: isFault ? "fault" : undefined }, input);
}

/** @param {GridPlan} plan */
export function grid(plan) {
  const { id, first, rows, headers } = plan;
  const [lastRow, lastColumn] = cursorOf(id);
  const isOnShow = lastRow >= first && lastRow < first + rows.length && lastColumn < headers.length;
  const [wayRow, wayColumn] = isOnShow ? [lastRow, lastColumn] : [first, 0];
  const body = rows.map((name, i) =>
    el(
      "tr",
      { key: first + i },
      el("th", { scope: "row" }, name),
      headers.map((_, column) => cell(plan, first + i, column, first + i === wayRow && column === wayColumn)),
    ),
  );
  const style = plan.isNumeric ? { width: `${80 / headers.length}%` } : undefined;
  const head = [
    el("th", { scope: "col" }, plan.corner),
    headers.map(header => el("th", { scope: "col", style }, header)),
  ];
  return [
    el(
      "div",
      { id, class: plan.isNumeric ? "cells numeric" : "cells" },
      el(
        "table",
        { "aria-label": plan.label },
        el("thead", null, el("tr", null, head)),
        el("tbody", null, body),
        plan.footer && el("tfoot", null, plan.footer),
      ),
    ),
    el("p", { id: `${id}-keys`, class: "small keys", tabIndex: -1 }, say("gridKeys")),
  ];
}
