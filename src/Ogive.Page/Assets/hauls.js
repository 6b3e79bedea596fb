// Switching hauls on and off, and how many more are needed.
import { postWork } from "./requests.js";
import { byId, checkbox, el, fill } from "./dom.js";
import { textInput } from "./form.js";
import { analysis, changed, say, state } from "./state.js";

/** @type {string | null} The hauls on show and those that are off, as one text. */
let shown;

export function haulsPanel() {
  shown = null;
  return [
    el("section", { id: "hauls", className: "panel", hidden: true }),
    el(
      "section",
      { id: "enough", className: "panel", hidden: true },
      el("h2", {}, say("enough")),
      el(
        "div",
        { className: "field" },
        el("label", { htmlFor: "precision" }, say("precision")),
        textInput({ id: "precision", value: state.work.precision, placeholder: say("automatic") }, text => {
          state.work.precision = text;
        }),
      ),
      el("div", { id: "advice" }),
    ),
  ];
}

/**
 * Lists the hauls. The list is left alone while it stays the same, as someone may be typing a reason.
 * @param {string[]} found
 */
export function showHauls(found) {
  // A haul that is off but no longer in the data still needs its box, to be cleared.
  const { off } = state.work;
  const names = [...new Set([...found, ...off.map(haul => haul.id)])];
  const key = JSON.stringify([names, off.map(haul => haul.id)]);
  if (key === shown) return;
  shown = key;
  /** @type {(id: string, isOn: boolean) => void} */
  const toggle = (id, isOn) => {
    state.work.off = isOn ? off.filter(haul => haul.id !== id) : [...off, { id, reason: "" }];
    showHauls(found);
    changed();
  };
  byId("hauls").hidden = names.length < 2;
  fill(
    byId("hauls"),
    el("h2", {}, say("hauls")),
    el(
      "div",
      { className: "hauls" },
      names.map((id, place) =>
        el(
          "label",
          { className: "chip" },
          checkbox(
            { id: `haul-${place}`, checked: !off.some(haul => haul.id === id), "aria-label": say("useHaul", id) },
            isOn => toggle(id, isOn),
          ),
          id,
        ),
      ),
    ),
    off.map(haul =>
      el(
        "label",
        { className: "reason" },
        say("whyOff", haul.id),
        textInput({ value: haul.reason }, text => {
          haul.reason = text;
        }),
      ),
    ),
  );
}

/**
 * @param {boolean} stands
 * @param {AbortSignal} signal
 */
export async function showAdvice(stands, signal) {
  byId("enough").hidden = !stands || !analysis().canPlan;
  const answer = byId("enough").hidden ? null : await postWork("plan", signal);
  if (!answer) return;
  if ("error" in answer) fill(byId("advice"), el("p", { className: "problem" }, answer.error));
  else byId("advice").innerHTML = answer.html;
}
