// The view of the whole study: its report, the sheets for the deck, and its files.
import { bookFaults } from "./book-checks.js";
import { classesOf, partLabel } from "./book.js";
import { downloadStudy, fileStem, saveAs } from "./disk.js";
import { button, download, el, iconButton, labelled } from "./dom.js";
import { bound } from "./fields.js";
import { joinList } from "./numbers.js";
import { fillFrame, print } from "./paper.js";
import { Query, fileOf, progressBar, send } from "./query.js";
import { recordNotes } from "./records.js";
import { inPageWords } from "./remedies.js";
import { findingItem } from "./result.js";
import { edit } from "./session.js";
import { errorOf, go, menu, redraw, say, session, trial } from "./state.js";
import { draftOf, filesOf, readySteps, studyWork } from "./study.js";
import { analysisNamed, blobs, dropUnused, haulsOf, settingsOf, titleOf, uses } from "./trial.js";

const query = new Query("study/download/report");

/** How many hauls to print sheets for, as typed. */
let sheetCount = "";

/** @param {FileReply} reply */
const textOf = reply => new TextDecoder().decode(fileOf(reply).bytes);

/** @param {string} text */
const reworded = text =>
  inPageWords(
    text,
    trial().steps.flatMap(each => settingsOf(analysisNamed(each.analysis))),
  ).text;

function studyPosting() {
  const steps = readySteps(trial());
  return { work: studyWork(draftOf(trial(), steps)), files: filesOf(trial(), steps) };
}

/** @param {FileReply | null} reply */
const keep = reply => reply && download(`${fileStem(trial())}-${reply.name}`, fileOf(reply).bytes);

/** @param {string} kind */
const downloadWhole = async kind => keep(await send(`study/download/${kind}`, studyPosting(), reworded));

/** The sheets are ruled for the logbook's classes and compartments, and otherwise for those of the records. */
function deckSheets() {
  const { book, steps } = trial();
  const hauls = sheetCount.trim() || String(Math.max(1, haulsOf().length));
  const classes = book?.isSetUp ? classesOf(book) : [];
  const ruling = book?.isSetUp && {
    range: `${classes[0]}:${classes.at(-1)}`,
    bin: book.width + (book.lengthHeader === null ? book.unit : ""),
    compartments: joinList(book.parts.map(part => partLabel(book, part))),
  };
  const draft = draftOf(
    trial(),
    steps.filter(each => each.data.length > 0),
  );
  return send("study/download/sheets", { work: studyWork(draft, { hauls, ...ruling }) }, text =>
    text.replace("--hauls", say("quoted", say("sheetCount"))),
  );
}

function sheetsPanel() {
  const field = el("input", {
    type: "text",
    inputMode: "numeric",
    placeholder: String(Math.max(1, haulsOf().length)),
    ...bound("sheet-count", sheetCount, text => {
      sheetCount = text;
      redraw();
    }),
  });
  const printSheets = async () => {
    const reply = await deckSheets();
    if (reply) print(textOf(reply));
  };
  return el(
    "section",
    { class: "panel" },
    el("h2", null, say("deckSheets")),
    el("p", { class: "small" }, say("deckSheetsHelp")),
    labelled("sheet-count", say("sheetCount"), field),
    el(
      "div",
      { class: "row" },
      button(say("print"), printSheets, { id: "print-sheets" }),
      button(say("download"), async () => keep(await deckSheets()), { id: "download-sheets" }),
    ),
  );
}

function filesPanel() {
  const spare = trial().files.filter(file => !trial().steps.some(each => uses(each, file.key)));
  const chips = spare.map(({ key, blob }) =>
    el(
      "span",
      { class: "chip", key },
      button(key, () => download(key, blobs.get(blob) ?? ""), { class: "quiet" }),
      iconButton("close", say("remove", key), () => edit(next => dropUnused(next, [key]), { loss: ["removed", key] })),
    ),
  );
  return el(
    "section",
    { class: "panel" },
    el("h2", null, say("study")),
    el("p", { class: "small" }, say("studyHelp")),
    el(
      "div",
      { class: "row" },
      window.showSaveFilePicker && button(say("saveAs"), saveAs, { id: "save-as" }),
      button(say("download"), downloadStudy, { id: "download-study" }),
    ),
    spare.length > 0 && [el("p", { class: "small" }, say("spareFiles")), el("div", { class: "row" }, chips)],
  );
}

/** @type {WeakMap<HTMLIFrameElement, FileReply>} */
const framed = new WeakMap();

/** @param {FileReply} reply */
function preview(reply) {
  /** @param {HTMLIFrameElement | null} frame */
  const show = frame => {
    if (!frame || framed.get(frame) === reply) return;
    framed.set(frame, reply);
    fillFrame(frame, textOf(reply));
  };

  // Some browsers put a new blank document in a frame just after it is made.
  return el("iframe", {
    id: "paper",
    title: say("fullReport"),
    ref: show,
    onLoad: event => fillFrame(event.currentTarget, textOf(reply)),
  });
}

/** What stops the report or is odd in the records, each with the way to it. */
function obstacles() {
  const { book, steps } = trial();
  const ready = readySteps(trial());
  const faults = book && ready.some(each => each.data.includes(book.file)) ? bookFaults(trial()) : [];
  const notes = recordNotes();
  /** @type {(text: string, place: Partial<Place>, kind?: string) => Content} */
  const item = (text, place, kind) =>
    el(
      "li",
      { class: kind },
      text,
      " ",
      button(say("showMe"), () => go(place)),
    );
  const items = [
    ...faults.map(findingItem),
    ...notes.map(({ text, at, isFault }) =>
      item(
        inPageWords(text, menu().presentation).text,
        { view: "records", section: at?.section ?? "haul" },
        isFault ? "failed" : "weak",
      ),
    ),
    ...steps
      .filter(each => !ready.includes(each))
      .map(each => item(say("stepLeftOut", titleOf(each)), { view: "work", step: each.key })),
  ];
  return { items, isBlocked: faults.length > 0 || notes.some(note => note.isFault) };
}

export function reportView() {
  const { items, isBlocked } = obstacles();
  const { reply, isBusy, isCancelled, progress } = isBlocked ? {} : query.follow(studyPosting(), session().id);
  const report = reply && "bytes" in reply && !isBusy && !isCancelled ? reply : null;
  const error = isCancelled ? say("cancelled") : reply && "error" in reply && !isBusy && reworded(errorOf(reply));
  const disabled = !report;
  return el(
    "div",
    { class: "work report" },
    el("div", { class: "side" }, sheetsPanel(), filesPanel()),
    el(
      "section",
      { class: "main panel" },
      el(
        "div",
        { class: "row heading" },
        el("h1", { tabIndex: -1 }, say("fullReport")),
        typeof progress === "number" && progressBar(progress, () => query.cancel()),
        el(
          "span",
          { class: "row push" },
          button(say("download"), () => keep(report), { id: "download-report", class: "primary", disabled }),
          button(say("word"), () => downloadWhole("word"), { id: "download-word", disabled }),
          button(say("print"), () => report && print(textOf(report)), { id: "print-report", disabled }),
          button(say("tablesAndFigures"), () => downloadWhole("results"), { id: "download-results", disabled }),
        ),
      ),
      items.length > 0 && el("ul", { class: "warnings" }, items),
      error &&
        el(
          "div",
          { class: "problem" },
          el("p", { role: "alert" }, error),
          el(
            "div",
            { class: "row" },
            button(say("analyses"), () => go({ view: "work" })),
            button(say("retry"), () => query.retry()),
          ),
        ),
      isBusy && el("p", { class: "small" }, say("working")),
      report && preview(report),
    ),
  );
}
