// The data panel: dropping, pasting, adding and correcting files.
import { ask, button, el, pickFiles } from "./dom.js";
import { asHaul } from "./paste.js";
import { openExample, openStudy } from "./start.js";
import { analysis, changed, mayReplace, say, state } from "./state.js";
import { discard, keep, readFiles, textOf } from "./upload.js";

/** A text area is too slow for a larger file. */
const MOST_TO_EDIT = 2 ** 21;

/** @param {string} text */
const pasted = text => [new File([text], "pasted.txt")];

/** @param {string} name */
const fileNamed = name => state.work.files.find(file => file.name === name);

/** @param {string} name */
export function canEdit(name) {
  const file = fileNamed(name);
  return file !== undefined && file.bytes.byteLength <= MOST_TO_EDIT && textOf(file) !== null;
}

/** @param {File[]} chosen */
const isStudy = chosen => chosen.some(file => /\.(toml|zip)$/i.test(file.name));

const takesHauls = () => analysis().settings.some(setting => setting.name === "exclude-hauls");

/** What was typed or pasted on the page exists nowhere else. */
const mayDiscard = () => !(state.work.isTyped || state.work.off.length > 0) || mayReplace();

/** Clears all that described the data, as opposed to the analysis: it would silently misread other data. */
function forgetData() {
  const { work } = state;
  const kept = analysis()
    .settings.filter(setting => !work.note && !setting.isAdvanced && setting.kind !== "column")
    .map(setting => setting.name);
  work.values = Object.fromEntries(Object.entries(work.values).filter(([name]) => kept.includes(name)));
  Object.assign(work, {
    files: work.files.filter(file => Object.values(work.values).includes(file.name)),
    data: [],
    off: [],
    note: null,
    isTyped: false,
  });
}

/**
 * Puts files in place of the data. Only a newer copy of the same files keeps the options that describe them.
 * @param {File[]} chosen
 */
async function replaceData(chosen, isTyped = false) {
  if (isStudy(chosen)) return openStudy(chosen);
  const files = await readFiles(chosen);
  const { work } = state;
  const isSame = !work.note && work.data.join() === files.map(file => file.name).join();
  if (files.length === 0 || (!(isSame && !work.isTyped) && !mayDiscard())) return;
  if (work.data.length > 0 && !isSame) forgetData();
  work.data.forEach(discard);
  Object.assign(work, { data: files.map(keep), isTyped });
  changed({ redraw: "view" });
}

/** @param {string} name */
function remove(name) {
  if (state.work.data.length > 1) discard(name);
  else if (mayDiscard()) forgetData();
  changed({ redraw: "view" });
}

/** @param {File[]} chosen */
async function addData(chosen) {
  const files = await readFiles(chosen, state.work.files);
  if (files.length === 0) return;
  state.work.data.push(...files.map(keep));
  changed();
}

/**
 * A file that is dropped on other data may be the latest haul.
 * @param {File[]} chosen
 */
async function dropData(chosen) {
  const { data, note } = state.work;
  if (isStudy(chosen) || data.length === 0 || note || !takesHauls() || chosen.some(file => data.includes(file.name)))
    return replaceData(chosen);
  /** @type {((chosen: File[]) => unknown) | undefined} */
  const act = await ask(say("addOrReplace"), close =>
    el(
      "menu",
      {},
      button(say("add"), () => close(addData), { id: "drop-add" }),
      button(say("replaceData"), () => close(replaceData)),
      button(say("cancel"), () => close(), { className: "quiet" }),
    ),
  );
  act?.(chosen);
}

export function emptyPanel() {
  const { settings, examples } = analysis();
  const cells = el("textarea", { id: "cells", rows: 5, spellcheck: false });
  const use = () => cells.value.trim() && replaceData(pasted(cells.value), true);
  cells.onpaste = () => cells.value === "" && setTimeout(use);
  const wanted = settings
    .filter(setting => setting.kind === "column" && !setting.isAdvanced && setting.name !== "by")
    .map(setting => setting.label.toLowerCase());
  return [
    el("h2", {}, say("data")),
    el(
      "div",
      { className: "drop" },
      el("strong", {}, say("drop")),
      el("span", { className: "small" }, say("formats")),
      button(say("choose"), async () => replaceData(await pickFiles()), { id: "choose", className: "primary" }),
    ),
    el("label", { htmlFor: "cells" }, say("paste")),
    cells,
    el(
      "div",
      { className: "row" },
      button(say("useCells"), use, { id: "use-cells" }),
      el("span", { className: "small" }, wanted.length > 0 && say("wanted", wanted.join(", "))),
    ),
    examples.length > 0 &&
      el(
        "p",
        { className: "row" },
        say("tryExample"),
        examples.map(example => button(example.title, () => openExample(example.name), { className: "quiet" })),
      ),
  ];
}

/** @param {Preview | null} [table] */
export function filesRow(table) {
  /** @param {string} name */
  const chip = name =>
    el(
      "span",
      { className: "chip" },
      name,
      canEdit(name) &&
        button("✎", () => edit(name), {
          className: "quiet",
          "aria-label": say("edit", name),
          title: say("edit", name),
        }),
      button("×", () => remove(name), {
        className: "quiet",
        "aria-label": say("remove", name),
        title: say("remove", name),
      }),
    );
  return el(
    "div",
    { className: "row" },
    el("h2", {}, say("data")),
    state.work.data.map(chip),
    table && el("span", { className: "small" }, say("rowCount", table.count)),
    el("span", { className: "push" }),
    takesHauls() && button(say("addHaul"), addHaul, { id: "add-haul" }),
    button(say("otherData"), async () => replaceData(await pickFiles()), { id: "other-data" }),
  );
}

/**
 * @param {string} title
 * @param {string} help
 * @param {string} text
 * @param {((area: HTMLTextAreaElement) => void) | null} prepare
 * @param {...((close: Close<File[]>) => Content)} extra More buttons, which may answer with files instead.
 * @returns {Promise<string | File[] | undefined>}
 */
function askForText(title, help, text, prepare, ...extra) {
  return ask(title, close => {
    const area = el("textarea", {
      id: "editor",
      rows: 14,
      spellcheck: false,
      value: text,
      "aria-label": title,
      "aria-describedby": "editor-help",
    });
    setTimeout(() => prepare?.(area));
    return [
      el("p", { id: "editor-help", className: "small" }, help),
      area,
      el(
        "div",
        { className: "row" },
        extra.map(make => make(close)),
        button(say("cancel"), () => close(), { className: "push" }),
        button(say("apply"), () => close(area.value), { id: "apply", className: "primary" }),
      ),
    ];
  });
}

/**
 * Lets the user correct a text file, starting with one line selected.
 * @param {string} name
 */
export async function edit(name, line = 1) {
  const file = fileNamed(name);
  if (!file) return;
  const text = await askForText(say("edit", name), say("editHelp"), textOf(file) ?? "", area => {
    const lines = area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.scrollTop = (area.scrollHeight * (line - 4)) / lines.length;
  });
  if (typeof text !== "string") return;
  file.bytes = new TextEncoder().encode(text);
  state.work.isTyped = true;
  changed();
}

async function addHaul() {
  const answer = await askForText(say("addHaul"), say("addHelp"), "", null, close =>
    button(say("choose"), async () => close(await pickFiles())),
  );
  if (typeof answer !== "string") return addData(answer ?? []);
  if (!answer.trim()) return;
  state.work.isTyped = true;
  await addData(pasted(asHaul(answer, state.table)));
}

/**
 * A file may be dropped anywhere on the page. Before an analysis is chosen, only a study makes sense.
 * @param {() => boolean} isAtWork
 */
export function watchDrops(isAtWork) {
  addEventListener("dragover", event => {
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  addEventListener("drop", event => {
    document.body.classList.remove("dragging");
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (dropped.length === 0) return;
    event.preventDefault();
    (isAtWork() ? dropData : openStudy)(dropped);
  });
}
