// The first view: a question for each analysis, the examples, and opening a study.
import { bytesOf } from "./api.js";
import { get, post } from "./requests.js";
import { ask, button, diagram, el } from "./dom.js";
import { readFiles } from "./upload.js";
import { alertUser, chosenAnalysis, mayReplace, menu, newWork, save, say, state } from "./state.js";

export function startView() {
  const topics = Map.groupBy(menu().analyses, each => each.topic);
  return el(
    "div",
    { className: "start" },
    el("h1", { tabIndex: -1 }, say("heading")),
    el("p", { className: "lead" }, say("lead")),
    chosenAnalysis() &&
      state.work.data.length > 0 &&
      button(say("resume", state.work.data[0]), showWork, { className: "primary" }),
    el(
      "div",
      { className: "topics" },
      [...topics].map(([topic, analyses]) =>
        el(
          "section",
          {},
          el("h2", {}, say(topic)),
          el(
            "ul",
            { className: "cards" },
            analyses.filter(each => !each.makesData).map(card),
            simulations(analyses.filter(each => each.makesData)),
          ),
        ),
      ),
    ),
  );
}

/** @param {MenuEntry} each */
function card(each) {
  return el(
    "li",
    { className: "card", "data-analysis": each.name },
    button([diagram(each), each.question], () => choose(each), { className: "question", title: each.summary }),
    el(
      "div",
      { className: "row" },
      each.examples.length > 0 &&
        button(say("tryExample"), () => openExample(each.examples[0].name), {
          className: "quiet",
          "aria-label": `${say("tryExample")}: ${each.examples[0].title}`,
        }),
    ),
  );
}

/** @param {MenuEntry[]} analyses */
function simulations(analyses) {
  const pick = async () => {
    /** @type {MenuEntry | undefined} */
    const chosen = await ask(say("simulate"), close => choices(analyses, close));
    if (chosen) choose(chosen);
  };
  return (
    analyses.length > 0 &&
    el(
      "li",
      { className: "card", "data-analysis": "simulate" },
      button([diagram(analyses[0]), say("simulate")], pick, { className: "question" }),
    )
  );
}

/**
 * @template {{ title: string }} Item
 * @param {Item[]} items
 * @param {Close<Item>} close
 */
const choices = (items, close) =>
  el(
    "menu",
    {},
    items.map(item => button(item.title, () => close(item))),
    button(say("cancel"), () => close(), { className: "quiet" }),
  );

/**
 * The user's own data stay when the question changes, with the options that the new analysis shares. An example's go.
 * @param {MenuEntry} each
 */
function choose(each) {
  const { work } = state;
  const shared = Object.entries(work.values).filter(([name]) =>
    each.settings.some(setting => setting.name === name && setting.kind !== "choice"),
  );
  const isSame = work.isOwn && each.name === work.analysis;
  const hasOwnData = work.isOwn && !work.note;
  if (!isSame && hasOwnData) {
    state.work = { ...work, analysis: each.name, values: Object.fromEntries(shared) };
  } else if (!isSame) {
    if (!mayReplace()) return;
    state.work = newWork({ analysis: each.name });
  }
  showWork();
}

function showWork() {
  save();
  alertUser(null);
  if (location.hash === "#work") dispatchEvent(new HashChangeEvent("hashchange"));
  else location.hash = "work";
}

/** @param {string} name */
export async function openExample(name) {
  if (mayReplace()) await adopt(await get(`example/${encodeURIComponent(name)}`), false);
}

/** @param {File[]} chosen */
export async function openStudy(chosen) {
  const files = await readFiles(chosen);
  if (files.length > 0 && mayReplace()) await adopt(await post("open", files), true);
}

/**
 * @param {StartReply | ErrorReply} answer
 * @param {boolean} isOwn
 */
async function adopt(answer, isOwn) {
  if ("error" in answer) return alertUser(answer.error);
  /** @type {StartingPoint | undefined} */
  const opening =
    answer.works.length === 1
      ? answer.works[0]
      : await ask(say("whichAnalysis"), close => choices(answer.works, close));
  if (!opening) return;
  const files = answer.files.map(file => ({ name: file.name, bytes: bytesOf(file.bytes) }));
  state.work = newWork({ ...opening.choices, precision: "", files, note: opening.note, isOwn });
  showWork();
}
