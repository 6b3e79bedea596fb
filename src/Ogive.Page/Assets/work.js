// The view of a trial's analyses: one at a time, with its options, data and result.
import { dataPanel } from "./data.js";
import { ask, button, diagram, el, icon, labelled, optionsOf, select } from "./dom.js";
import { textField } from "./fields.js";
import { optionsPanel } from "./form.js";
import { advicePanel, haulsPanel } from "./hauls.js";
import { followResult, resultPanel } from "./result.js";
import { edit } from "./session.js";
import { go, menu, say, trial } from "./state.js";
import { analysis, analysisNamed, newStep, setWords, settingsOf, step, titleOf, wordsOf } from "./trial.js";

/**
 * The data of an analysis, with those of its options that another has too. A choice may mean something else there.
 * @param {Step} from
 * @param {string} name
 */
function carriedOver(from, name) {
  const [settings, { files }] = [settingsOf(analysisNamed(name)), analysisNamed(name)];
  const shared = Object.entries(from.values).filter(([key]) =>
    settings.some(each => each.name === key && (name === from.analysis || each.kind !== "choice" || key === "decimal")),
  );
  const values = Object.fromEntries(shared);

  // A plan reads a pilot trial as the design that it is.
  if (settings.some(each => each.name === "design" && each.choices.includes(from.analysis)))
    values.design = from.analysis;
  return { analysis: name, data: files === "none" ? [] : [...from.data], values };
}

const offered = () => menu().analyses.filter(each => !each.makesData);

/** @param {string} name */
function addStep(name) {
  const from = step();
  const added = newStep(from ? { ...carriedOver(from, name), note: from.note } : { analysis: name });
  if (from?.written["all-hauls"]) added.written["all-hauls"] = { text: from.written["all-hauls"].text };
  edit(next => next.steps.push(added));
  go({ step: added.key });
}

function askForStep() {
  const same = step() && { label: say("sameAnalysis"), act: () => addStep(step().analysis), id: "same-analysis" };
  const others = offered().map(({ name, title }) => ({ label: title, act: () => addStep(name), id: `add-${name}` }));
  ask(say("addAnalysis"), [same ?? false, ...others], say("cancel"));
}

function stepList() {
  const buttons = trial().steps.map((each, place) =>
    button(`${place + 1}. ${titleOf(each)}`, () => go({ step: each.key }), {
      key: each.key,
      "aria-current": each === step(),
    }),
  );
  return el(
    "div",
    { id: "steps", class: "steps", role: "group", "aria-label": say("analyses") },
    buttons.length > 1 && buttons,
    button([icon("plus"), say("addAnalysis")], askForStep, { id: "add-analysis", class: "quiet" }),
  );
}

function aboutStep() {
  const own = step();
  const place = trial().steps.indexOf(own);
  const kind = select(
    { id: "step-kind", value: own.analysis },
    name => edit(next => Object.assign(step(next), carriedOver(own, name))),
    optionsOf([...new Set([...offered(), analysis()])].map(each => [each.name, each.title])),
  );
  const title = textField(
    { id: "step-title", value: wordsOf(own.written.title), placeholder: analysis().title },
    (next, text) => setWords(step(next).written, "title", text),
  );
  const moveUp = () => {
    go({ step: own.key });
    edit(next => next.steps.splice(place - 1, 0, ...next.steps.splice(place, 1)));
  };
  const remove = () => edit(next => next.steps.splice(place, 1), { loss: ["removed", titleOf(own)] });
  return el(
    "details",
    { id: "about-step", class: "panel" },
    el("summary", null, say("aboutAnalysis")),
    labelled("step-title", say("headingInReport"), title),
    labelled("step-kind", say("kindOfAnalysis"), kind),
    el(
      "div",
      { class: "row" },
      place > 0 && button(say("moveUp"), moveUp, { class: "quiet" }),
      button(say("removeAnalysis"), remove, { id: "remove-analysis", class: "quiet" }),
    ),
  );
}

export function workView() {
  if (!step()) return el("div", { class: "narrow panel" }, el("h1", { tabIndex: -1 }, say("noAnalysis")), stepList());
  const shown = followResult();
  const hasData = step().data.length > 0;
  const [data, result] = [dataPanel(shown), (hasData || !shown.isEmpty) && resultPanel(shown)];
  return el(
    "div",
    { class: "work" },
    el("div", { class: "title" }, diagram(analysis()), el("h1", { tabIndex: -1 }, titleOf(step())), stepList()),
    el("div", { class: "side" }, optionsPanel(shown.table), haulsPanel(shown.table), advicePanel(shown), aboutStep()),

    // An analysis that needs no data leads with its answer.
    el("div", { class: "main" }, hasData ? [data, result] : [result, data]),
  );
}
