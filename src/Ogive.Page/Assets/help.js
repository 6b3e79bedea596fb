// Help that needs no network.
import { el } from "./dom.js";
import { menu, say } from "./state.js";

const TOPICS = ["helpLogbook", "helpKeys", "helpSampling", "helpFiles", "helpResult", "helpSaving", "helpReport"];

export function helpView() {
  const checklist = menu().checklist.map(({ title, items }) =>
    el(
      "details",
      null,
      el("summary", null, title),
      el(
        "ul",
        null,
        items.map(item => el("li", null, item)),
      ),
    ),
  );
  return el(
    "div",
    { class: "narrow panel help" },
    el("h1", { tabIndex: -1 }, say("help")),
    TOPICS.map(topic => [el("h2", null, say(`${topic}Title`)), el("p", null, say(topic))]),
    el("h2", null, say("checklist")),
    checklist,
    el("p", { class: "small" }, say("version", menu().version)),
  );
}
