// The data panel: dropping, pasting, adding and correcting files.
import { ask, button, el, pickFiles } from "./dom.js";
import { openExample, openStudy } from "./start.js";
import { analysis, changed, say, state } from "./state.js";
import { discard, keep, readFiles, textOf } from "./upload.js";

/** A text area is too slow for a larger file. */
const MOST_TO_EDIT = 2 ** 21;

const pasted = text => [new File([text], "pasted.txt")];

const fileNamed = name => state.work.files.find(file => file.name === name);

export const canEdit = name => fileNamed(name)?.bytes.byteLength <= MOST_TO_EDIT && textOf(fileNamed(name)) !== null;

/** Puts files in place of the data. Options stay for a corrected copy of the user's own file, and go with an example. */
async function replaceData(chosen) {
  if (chosen.some(file => /\.(toml|zip)$/i.test(file.name))) return openStudy(chosen);
  const files = await readFiles(chosen);
  if (files.length === 0) return;
  const { work } = state;
  if (work.note) Object.assign(work, { files: [], values: {}, note: null });
  if (work.data.join() !== files.map(file => file.name).join()) work.off = [];
  work.data.forEach(discard);
  work.data = files.map(keep);
  changed({ redraw: true });
}

export function emptyPanel() {
  const { settings, examples } = analysis();
  const cells = el("textarea", { id: "cells", rows: 5, spellcheck: false });
  const use = () => cells.value.trim() && replaceData(pasted(cells.value));
  cells.onpaste = () => cells.value === "" && setTimeout(use);
  const wanted = settings.filter(setting => setting.kind === "column" && !setting.isAdvanced && setting.name !== "by").map(setting => setting.label.toLowerCase());
  return [
    el("h2", {}, say("data")),
    el("div", { className: "drop" },
      el("strong", {}, say("drop")),
      el("span", { className: "small" }, say("formats")),
      button(say("choose"), async () => replaceData(await pickFiles()), { id: "choose", className: "primary" })),
    el("label", { htmlFor: "cells" }, say("paste")),
    cells,
    el("div", { className: "row" }, button(say("useCells"), use, { id: "use-cells" }), el("span", { className: "small" }, wanted.length > 0 && say("wanted", wanted.join(", ")))),
    examples.length > 0 && el("p", { className: "row" }, say("tryExample"), examples.map(example => button(example.title, () => openExample(example.name), { className: "quiet" }))),
  ];
}

export function filesRow(table) {
  const chip = name => el("span", { className: "chip" }, name,
    canEdit(name) && button("✎", () => edit(name), { className: "quiet", "aria-label": say("edit", name), title: say("edit", name) }),
    button("×", () => { discard(name); changed({ redraw: true }); }, { className: "quiet", "aria-label": say("remove", name), title: say("remove", name) }));
  return el("div", { className: "row" },
    el("h2", {}, say("data")),
    state.work.data.map(chip),
    table && el("span", { className: "small" }, say("rowCount", table.count)),
    el("span", { className: "push" }),
    analysis().settings.some(setting => setting.name === "exclude-hauls") && button(say("addHaul"), addHaul, { id: "add-haul" }),
    button(say("otherData"), async () => replaceData(await pickFiles()), { id: "other-data" }));
}

function askForText(title, help, text, prepare, ...extra) {
  return ask(title, close => {
    const area = el("textarea", { id: "editor", rows: 14, spellcheck: false, value: text, "aria-label": title, "aria-describedby": "editor-help" });
    setTimeout(() => prepare?.(area));
    return [
      el("p", { id: "editor-help", className: "small" }, help),
      area,
      el("div", { className: "row" }, extra.map(make => make(close)), button(say("cancel"), () => close(), { className: "push" }), button(say("apply"), () => close(area.value), { id: "apply", className: "primary" })),
    ];
  });
}

/** Lets the user correct a text file, starting with one line selected. */
export async function edit(name, line = 1) {
  const text = await askForText(say("edit", name), say("editHelp"), textOf(fileNamed(name)), area => {
    const lines = area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.scrollTop = area.scrollHeight * (line - 4) / lines.length;
  });
  if (text === undefined) return;
  fileNamed(name).bytes = new TextEncoder().encode(text);
  changed();
}

async function addHaul() {
  const answer = await askForText(say("addHaul"), say("addHelp"), "", null, close => button(say("choose"), async () => close(await pickFiles())));
  const chosen = typeof answer === "string" ? answer.trim() && pasted(withHeader(answer)) : answer;
  const files = await readFiles(chosen || [], state.work.files);
  if (files.length === 0) return;
  state.work.data.push(...files.map(keep));
  changed();
}

/** Rows pasted without their header get that of the table, if they have as many cells. */
function withHeader(text) {
  const first = text.trimStart().split(/\r?\n/)[0];
  const separator = ["\t", ";", ","].find(each => first.includes(each)) ?? " ";
  const cells = first.split(separator).map(cell => cell.trim().toLowerCase());
  const names = state.headers ?? [];
  const hasHeader = names.some(name => /\p{L}/u.test(name) && cells.includes(name.toLowerCase()));
  return hasHeader || cells.length > names.length ? text : `${names.slice(0, cells.length).map(name => `"${name.replaceAll('"', '""')}"`).join(separator)}\n${text}`;
}

/** A file may be dropped anywhere on the page. Before an analysis is chosen, only a study makes sense. */
export function watchDrops(isAtWork) {
  addEventListener("dragover", event => { event.preventDefault(); document.body.classList.add("dragging"); });
  addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  addEventListener("drop", event => {
    document.body.classList.remove("dragging");
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    (isAtWork() ? replaceData : openStudy)([...event.dataTransfer.files]);
  });
}
