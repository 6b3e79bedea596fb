// The first view: the trials under way, and a question for each analysis.
import { newBook } from "./book.js";
import { ask, button, diagram, el, icon, pickFiles } from "./dom.js";
import { readFiles } from "./files.js";
import { fileOf, send } from "./query.js";
import { edit, openNew } from "./session.js";
import { go, menu, say } from "./state.js";
import { openStudy } from "./study.js";
import { analysis, freeName, newStep, newTrial, step, storedFile } from "./trial.js";
import { openTrial, ownTrials, trialLine } from "./trials.js";

const MOST_RECENT = 3;

export function startView() {
  const topics = [...Map.groupBy(menu().analyses, each => each.topic)].map(([topic, analyses]) =>
    el(
      "section",
      null,
      el("h2", null, say(topic)),
      el(
        "ul",
        { class: "cards" },
        analyses.filter(each => !each.makesData).map(card),
        simulations(analyses.filter(each => each.makesData)),
      ),
    ),
  );
  const recent = ownTrials()
    .slice(0, MOST_RECENT)
    .map(stored => button(trialLine(stored), () => openTrial(stored), { key: stored.id }));
  return el(
    "div",
    { class: "start" },
    el(
      "div",
      { class: "row heading" },
      el("div", null, el("h1", { tabIndex: -1 }, say("heading")), el("p", { class: "lead" }, say("lead"))),
      el(
        "div",
        { class: "row" },
        button([icon("plus"), say("newLogbook")], startLogbook, { id: "new-logbook", class: "primary large" }),
        button(say("openStudy"), async () => openStudy(await readFiles(await pickFiles())), {
          id: "open-study",
          class: "large",
        }),
      ),
    ),
    recent.length > 0 && el("section", null, el("h2", null, say("underWay")), el("div", { class: "recent" }, recent)),
    el("div", { class: "topics" }, topics),
  );
}

/** @param {MenuEntry} each */
function card(each) {
  const examples = each.examples.map(({ name, title }) => ({ label: title, act: () => openExample(name) }));
  const tryOne = () => (examples.length === 1 ? examples[0].act() : ask(say("tryExample"), examples, say("cancel")));
  return el(
    "li",
    { class: "card", "data-analysis": each.name },
    button([diagram(each), each.question], () => choose(each), { class: "question", title: each.summary }),
    el(
      "div",
      { class: "row" },
      examples.length > 0 &&
        button(say("tryExample"), tryOne, {
          class: "quiet",
          "aria-label": say("labelled", say("tryExample"), each.title),
        }),
    ),
  );
}

/** @param {MenuEntry[]} analyses */
function simulations(analyses) {
  const choices = analyses.map(each => ({ label: each.title, act: () => choose(each) }));
  const pick = () => ask(say("simulate"), choices, say("cancel"));
  return (
    analyses.length > 0 &&
    el(
      "li",
      { class: "card", "data-analysis": "simulate" },
      button([diagram(analyses[0]), say("simulate")], pick, { class: "question" }),
    )
  );
}

/** @param {MenuEntry} each */
const choose = each => openNew(newTrial({ steps: [newStep({ analysis: each.name })] }), "work");

function startLogbook() {
  const [design] = menu().analyses.filter(each => each.logbook);
  const book = newBook(design, "hauls.csv");
  return openNew(newTrial({ book, steps: [newStep({ analysis: design.name, data: [book.file] })] }), "hauls");
}

/** Starts a logbook for the analysis on show. */
export function addLogbook() {
  edit(next => {
    next.book = newBook(analysis(), freeName(next, "hauls.csv"));
    step(next).data = [next.book.file];
  });
  go({ view: "hauls" });
}

/** @param {string} name */
export async function openExample(name) {
  const reply = await send(`example/${encodeURIComponent(name)}`);
  if (!reply) return;
  const steps = reply.works.map(({ choices: { analysis, data, values }, note }) =>
    newStep({ analysis, data, values, note }),
  );
  await openNew(newTrial({ files: reply.files.map(fileOf).map(storedFile), steps }), "work");
}
