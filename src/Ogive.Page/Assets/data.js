// The panel of an analysis's data.
import { countedLengths } from "./book.js";
import { button, el, iconButton } from "./dom.js";
import { textArea } from "./fields.js";
import { addHaul, chooseData, copyAsText, pasteData, removeData, takesHauls } from "./files.js";
import { written } from "./numbers.js";
import { filterPicker, sheetNames, sheetPicker } from "./pickers.js";
import { edit } from "./session.js";
import { canEdit, editableSheet, faultOf, goToCell, readSheet, roleList, showFile, shownFile } from "./sheet.js";
import { addLogbook, openExample } from "./start.js";
import { go, say, trial } from "./state.js";
import { csvOf } from "./text-table.js";
import { addFile, analysis, haulsOf, settingNamed, step } from "./trial.js";
import { encode } from "./zip.js";

/** The columns that the analysis looks for. */
const wanted = () =>
  analysis().settings.filter(each => each.kind === "column" && !each.isAdvanced && each.name !== "by");

function startTable() {
  const bytes = encode(csvOf([wanted().map(setting => setting.name)]));
  edit(next => (step(next).data = [addFile(next, { name: "typed.csv", bytes })]));
  goToCell(step().data[0], 1, 0);
}

function emptyPanel() {
  const { examples, logbook } = analysis();
  const { book } = trial();
  const cells = textArea(
    {
      id: "cells",
      rows: 4,
      spellcheck: false,
      value: step().draft,
      onPaste: () => step().draft === "" && setTimeout(() => pasteData(step().draft)),
    },
    (next, text) => (step(next).draft = text),
  );
  const typing = book
    ? button(say("useLogbook"), () => edit(next => (step(next).data = [book.file])), { id: "use-logbook" })
    : logbook
      ? button(say("typeHauls"), addLogbook, { id: "type-hauls" })
      : wanted().length > 1 && button(say("typeTable"), startTable, { id: "type-table" });
  const labels = wanted().map(setting => setting.label.toLowerCase());
  return [
    el("h2", null, say("data")),
    el(
      "div",
      { class: "drop" },
      el("strong", null, say("drop")),
      el("span", { class: "small" }, say("formats")),
      el("div", { class: "row" }, button(say("choose"), chooseData, { id: "choose", class: "primary" }), typing),
    ),
    el("label", { for: "cells" }, say("paste")),
    cells,
    el(
      "div",
      { class: "row" },
      button(say("useCells"), () => pasteData(step().draft), { id: "use-cells" }),
      el("span", { class: "small" }, labels.length > 0 && say("wanted", labels.join(", "))),
    ),
    examples.length > 0 &&
      el(
        "p",
        { class: "row" },
        say("tryExample"),
        examples.map(example => button(example.title, () => openExample(example.name), { class: "quiet" })),
      ),
  ];
}

/** @param {string} name */
function fileChip(name) {
  const isChoice = step().data.length > 1 && canEdit(name);
  return el(
    "span",
    { class: "chip", key: name },
    isChoice ? button(name, () => showFile(name), { class: "quiet", "aria-pressed": name === shownFile() }) : name,
    iconButton("close", say("remove", name), () => removeData(name)),
  );
}

/**
 * @param {Book} book
 * @param {Preview | null} table
 */
function logbookLine(book, table) {
  const count = haulsOf().filter(haul => countedLengths(book, [haul.key]).length > 0).length;
  return [
    el(
      "p",
      { class: "row" },
      say("inLogbook", count),
      button(say("openLogbook"), () => go({ view: "hauls" }), { class: "quiet" }),
    ),
    table && book.design !== step().analysis && roleList(table, table.columns),
  ];
}

/** @param {import("./result.js").Shown} shown */
function filledPanel({ table, reply }) {
  const [{ data, note, values }, { book }, file] = [step(), trial(), shownFile()];
  const isBook = book !== null && data.join() === book.file;
  const sheets = sheetNames().length > 1 ? ["sheet", "haul-sheet"].map(settingNamed) : [];
  const hasLabels = table?.columns.some(column => !column.role && column.codes.length > 1);
  return [
    el(
      "div",
      { class: "row" },
      el("h2", null, say("data")),
      data.map(fileChip),
      el("span", { class: "small" }, table && say("rowCount", written(table.count))),
      el(
        "span",
        { class: "row push" },
        !file && !isBook && table && button(say("editCells"), copyAsText, { id: "edit-cells" }),
        takesHauls() && button(say("addHaul"), () => addHaul(table), { id: "add-haul" }),
        button(say("otherData"), chooseData, { id: "other-data" }),
      ),
    ),
    note && el("p", { class: "small" }, note),
    el(
      "div",
      { class: "row pickers" },
      sheets.map(setting => setting && sheetPicker(setting, `pick-${setting.name}`)),
      table && settingNamed("where") && (hasLabels || values.where) && filterPicker(table, "pick-where"),
    ),
    isBook ? logbookLine(book, table) : file ? editableSheet(file, table, faultOf(reply)) : table && readSheet(table),
  ];
}

/** @param {import("./result.js").Shown} shown */
export const dataPanel = shown =>
  analysis().files !== "none" &&
  el(
    "section",
    { id: "data", key: "data", class: "panel" },
    step().data.length > 0 ? filledPanel(shown) : emptyPanel(),
  );
