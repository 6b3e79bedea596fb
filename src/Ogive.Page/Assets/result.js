// The result, which follows each change.
import { bookFaults } from "./book-checks.js";
import { button, download, el, focusOn, markup, parse } from "./dom.js";
import { downloadStudy } from "./disk.js";
import { actOnFigure, addFigureButtons } from "./figures.js";
import { splitList } from "./numbers.js";
import { Query, fileOf, progressBar, send } from "./query.js";
import { problem, reworded } from "./remedies.js";
import { edit } from "./session.js";
import { faultOf, goToCell } from "./sheet.js";
import { errorOf, go, say, session, trial } from "./state.js";
import { filesOf, lacksData } from "./study.js";
import { studyFigures } from "./trial.js";
import { analysis, haulName, haulsOf, isValid, keepsAllHauls, setValidity, setValue, step, wordsOf } from "./trial.js";

/**
 * @typedef {object} Shown
 * @property {Partial<ResultReply & BadInputReply> | null} reply
 * @property {Preview | null} table
 * @property {Finding[]} faults What stops the logbook from being analysed.
 * @property {boolean} isEmpty
 * @property {boolean} isBusy
 */

const query = new Query("analyse");

/** @param {string | null} precision */
export function analysisPosting(precision = null) {
  const own = step();
  const invalid = keepsAllHauls(own) ? [] : haulsOf().filter(haul => !isValid(haul));
  const off = invalid.map(haul => ({ id: haulName(haul), reason: wordsOf(haul.values.reason) }));
  const data = analysis().files === "none" ? [] : own.data;
  const values = analysis().makesData ? own.values : { ...studyFigures(trial()), ...own.values };
  /** @type {Choices} */
  const work = { analysis: own.analysis, data, values, off, precision };
  return { work, files: filesOf(trial(), [own]) };
}

export const subject = () => [session().id, step().key, step().analysis, ...step().data].join();

/** @returns {Shown} */
export function followResult() {
  const isEmpty = lacksData(trial(), step());
  const faults = step().data.includes(trial().book?.file ?? "") ? bookFaults(trial()) : [];
  if (isEmpty || faults.length > 0) return { reply: null, table: null, faults, isEmpty, isBusy: false };
  const { reply, isBusy, isCancelled } = query.follow(analysisPosting(), subject());
  const table = reply && "table" in reply ? reply.table : null;

  // Numbers from before a change are never left standing beside an error.
  if (isCancelled) return { reply: { error: say("cancelled"), canRetry: true }, table, faults, isEmpty, isBusy };
  const said = reply && "error" in reply ? { ...reply, error: errorOf(reply) } : reply;
  return { reply: said, table, faults, isEmpty, isBusy };
}

/** @type {{ html: string, full: string, brief: string, byHaul: Map<string, string[]> } | undefined} */
let prepared;

/**
 * A result's markup in the page's words, in full and in brief, and its warnings by the hauls that they name.
 * @param {string} html
 */
function prepare(html) {
  if (prepared?.html === html) return prepared;
  const template = parse(html);
  const { content } = template;
  for (const element of content.querySelectorAll(".warnings li, p")) {
    for (const node of element.childNodes) if (node instanceof Text) node.data = reworded(node.data);
  }
  for (const heading of content.querySelectorAll("h2:empty")) heading.remove();
  const byHaul = new Map();
  for (const remedy of content.querySelectorAll("button[data-setting='exclude-hauls']")) {
    const hauls = splitList(remedy.getAttribute("data-value") ?? "").filter(name => !isLeftOut(name));
    hauls.forEach(name => byHaul.set(name, [...(byHaul.get(name) ?? []), remedy.parentNode?.firstChild?.textContent]));
    if (hauls.length > 0) remedy.textContent = say("leaveOut", hauls.join(", "));
  }
  const first = content.querySelector(".outcome") ?? content;
  const parts = [".draft", ".caution", ".summary", ".warnings", "figure"].map(
    each => first.querySelector(each)?.outerHTML ?? "",
  );
  addFigureButtons(content);
  return (prepared = { html, full: template.innerHTML, brief: parts.join(""), byHaul });
}

/** @param {string} name */
const isLeftOut = name =>
  splitList(step().values["exclude-hauls"]).includes(name) ||
  (!keepsAllHauls(step()) && haulsOf().some(haul => haulName(haul) === name && !isValid(haul)));

/**
 * @param {Shown | null} shown
 * @returns {Map<string, string[]>}
 */
export const warningsByHaul = shown => (shown?.reply?.html ? prepare(shown.reply.html).byHaul : new Map());

/**
 * Acts on a click on a warning's remedy: sets its value or, where only the user can know that, leads to the option.
 * @param {Event} click
 * @param {Preview | null} table
 */
function applyRemedy({ target }, table) {
  if (!(target instanceof HTMLButtonElement)) return;
  const { setting, value } = target.dataset;
  if (!setting) return actOnFigure(target);
  if (!value) {
    go({ view: "work" });
    return focusOn(`option-${setting}`);
  }
  const hauls = splitList(value).filter(name => !isLeftOut(name));
  const marksHauls =
    setting === "exclude-hauls" && !keepsAllHauls(step()) && hauls.every(h => table?.hauls.includes(h));
  edit(next => (marksHauls ? hauls.forEach(name => setValidity(next, name, false)) : setValue(next, setting, value)));
  focusOn("result");
}

/** @param {Finding} finding */
export function findingItem({ text, haul, field, isFault }) {
  const show = () => {
    go({ view: "hauls", ...(haul && { haul }) });
    if (field.startsWith("counts-")) document.getElementById("type-mode")?.click();
    focusOn(field);
  };
  return el("li", { class: isFault ? "failed" : undefined }, text, " ", button(say("showMe"), show));
}

/**
 * @param {Shown} shown
 * @param {"full" | "brief"} form
 */
function body({ reply, table, faults, isEmpty, isBusy }, form) {
  const html = isBusy && query.draft ? query.draft : reply?.html;
  const fault = faultOf(reply);
  const buttons = [
    fault &&
      button(say("repair", fault.row + 1), () => goToCell(fault.name, fault.row, Math.max(0, fault.column)), {
        id: "repair",
      }),
    reply?.canRetry && button(say("retry"), () => query.retry(), { id: "retry" }),
  ];
  return el(
    "div",
    { id: "result", class: form, tabIndex: -1, "aria-busy": isBusy, onClick: event => applyRemedy(event, table) },
    faults.length > 0 && el("ul", { class: "warnings" }, faults.slice(0, 5).map(findingItem)),
    faults.length === 0 && !html && !reply && el("p", { class: "small" }, say(isEmpty ? "noResultYet" : "working")),
    html ? markup(prepare(html)[form]) : reply?.error && problem(reply.error, table, buttons),
  );
}

/** @param {Shown} shown */
const progress = ({ isBusy }) => isBusy && query.progress !== null && progressBar(query.progress, () => query.cancel());

/** @param {Shown} shown */
const spoken = ({ reply, isBusy }) =>
  el("p", { id: "spoken", class: "unseen", role: "status" }, !isBusy && reply?.spoken);

/** @param {string} kind */
async function downloadResult(kind) {
  if (kind === "study") return downloadStudy();
  const { work, files } = analysisPosting();
  const head = trial().records.study?.[0]?.values;
  const byline = { title: wordsOf(step().written.title) || wordsOf(head?.title), authors: wordsOf(head?.authors) };
  const given = Object.entries(byline).filter(([, text]) => text && (kind === "report" || kind === "word"));
  const values = { ...Object.fromEntries(given), ...work.values };
  const reply = await send(`download/${kind}`, { work: { ...work, values }, files }, reworded);
  if (reply) download(reply.name, fileOf(reply).bytes);
}

/** @param {Shown} shown */
export function resultPanel(shown) {
  const { command, html } = shown.reply ?? {};
  const kinds = analysis().makesData ? ["data"] : ["report", "word", "tables", "figures", "study"];
  const downloads = kinds.map((kind, place) =>
    button(say(kind), () => downloadResult(kind), {
      id: `download-${kind}`,
      class: place === 0 ? "primary" : undefined,
      disabled: !html && kind !== "study",
    }),
  );
  return el(
    "section",
    { key: "result", class: "panel" },
    el(
      "div",
      { class: "row" },
      el("h2", null, say("result")),
      progress(shown),
      el(
        "span",
        { class: "row push", role: "group", "aria-label": say("download") },
        el("span", { class: "small" }, say("download")),
        downloads,
      ),
    ),
    body(shown, "full"),
    spoken(shown),
    command && [
      el("p", { class: "small" }, say("command")),
      el(
        "div",
        { class: "row command" },
        el("code", { id: "command" }, command),
        button(say("copy"), () => navigator.clipboard.writeText(command)),
      ),
    ],
  );
}

/** @param {Shown} shown */
export const briefResult = shown =>
  el(
    "section",
    { class: "panel" },
    el(
      "div",
      { class: "row" },
      el("h2", null, say("soFar")),
      progress(shown),
      button(say("fullResult"), () => go({ view: "work" }), { class: "quiet push" }),
    ),
    body(shown, "brief"),
  );
