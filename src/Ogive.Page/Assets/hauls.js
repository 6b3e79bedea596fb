// Switching hauls on and off, and how many more are needed.
import { checkbox, el, labelled, markup } from "./dom.js";
import { numberField, textField } from "./fields.js";
import { Query } from "./query.js";
import { reworded } from "./remedies.js";
import { analysisPosting, subject } from "./result.js";
import { edit } from "./session.js";
import { errorOf, say } from "./state.js";
import { analysis, entryOf, haulName, haulsOf, isValid, keepsAllHauls, setValidity, setWords } from "./trial.js";
import { step, wordsOf } from "./trial.js";

/** @param {Preview | null} table */
export function haulsPanel(table) {
  // A haul that is off but no longer in the data still needs its box, to be cleared.
  const off = haulsOf().filter(haul => !isValid(haul));
  const names = [...new Set([...(table?.hauls ?? []), ...off.map(haulName)])];
  const keepsAll = keepsAllHauls(step());
  const boxes = names.map(name =>
    el(
      "label",
      { class: "chip", key: name },
      checkbox({ checked: !off.some(haul => haulName(haul) === name), "aria-label": say("useHaul", name) }, isOn =>
        edit(next => setValidity(next, name, isOn)),
      ),
      name,
    ),
  );
  const reasons = off.map(haul =>
    labelled(
      `reason-${haul.key}`,
      say("whyOff", haulName(haul)),
      textField({ id: `reason-${haul.key}`, value: wordsOf(haul.values.reason) }, (next, text) =>
        setWords(entryOf(next, "haul", haul.key).values, "reason", text),
      ),
    ),
  );
  const keepAll = checkbox({ id: "all-hauls", checked: keepsAll }, isOn =>
    edit(next => setWords(step(next).written, "all-hauls", isOn ? "true" : "")),
  );
  return (
    (names.length > 1 || off.length > 0) &&
    el(
      "section",
      { id: "hauls-used", class: "panel" },
      el("h2", null, say("hauls")),
      !keepsAll && [el("div", { class: "hauls" }, boxes), reasons],
      (keepsAll || off.length > 0) && el("label", { class: "check small" }, keepAll, say("keepAllHauls")),
    )
  );
}

const query = new Query("plan");

/** @param {import("./result.js").Shown} shown */
export function advicePanel({ reply, isBusy }) {
  if (!reply?.html || !analysis().canPlan) return null;

  // The result comes first, as there may be only one thread to work on both.
  if (!isBusy) query.follow(analysisPosting(step().precision), subject());
  const advice = query.isAbout(subject()) ? query.reply : null;
  const precision = numberField(
    { id: "precision", value: step().precision, placeholder: say("automatic") },
    (next, text) => (step(next).precision = text),
  );
  return el(
    "section",
    { id: "enough", class: "panel" },
    el("h2", null, say("enough")),
    el("div", { class: "field" }, el("label", { for: "precision" }, say("precision")), precision),
    el(
      "div",
      { id: "advice", "aria-busy": isBusy || query.isBusy },
      advice && ("error" in advice ? el("p", { class: "small" }, reworded(errorOf(advice))) : markup(advice.html)),
    ),
  );
}
