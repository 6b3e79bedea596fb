// The options of an analysis, made from its declaration.
import { button, checkbox, el, optionsOf, pickFiles, select } from "./dom.js";
import { NUMBER, textField } from "./fields.js";
import { readFiles } from "./files.js";
import { keptList, shownList, splitList, shownNumber } from "./numbers.js";
import { reworded } from "./remedies.js";
import { edit } from "./session.js";
import { menu, say, state, trial } from "./state.js";
import { addFile, analysis, choicesOf, dropUnused, setValue, step, studyFigures } from "./trial.js";

/** The options that were in force when the keyboard was last elsewhere. A field never moves while it is typed in. */
let inForce = { step: "", names: [""] };

/**
 * @param {MenuSetting} setting
 * @returns {import("./fields.js").Notation}
 */
export function notationOf({ holdsNumbers, isList }) {
  if (!holdsNumbers) return { keep: text => text.trim(), show: text => text };
  if (isList) return { keep: keptList, show: shownList };
  return { ...NUMBER, keep: typed => typed.split(":").map(NUMBER.keep).join(":") };
}

/** @param {Preview | null} table */
export function optionsPanel(table) {
  const { key, values } = step();
  if (inForce.step !== key || !document.activeElement?.closest("#options .field")) {
    inForce = { step: key, names: Object.keys(values) };
  }

  // Columns are chosen over the table, so their fields are for the rare case only.
  const { settings } = analysis();
  const folded = settings.filter(
    each => (each.isAdvanced || each.kind === "column") && !inForce.names.includes(each.name),
  );
  const canCompare = settings.some(setting => setting.name === "curve" && setting.choices.includes("all"));
  const compare = () => edit(next => setValue(next, "curve", values.curve === "all" ? "" : "all"));
  return el(
    "section",
    { id: "options", class: "panel" },
    el("h2", null, say("options")),
    settings.filter(setting => !folded.includes(setting)).map(field),
    canCompare &&
      button(say(values.curve === "all" ? "oneCurve" : "compareCurves"), compare, {
        id: "compare-curves",
        class: "quiet",
      }),
    el("details", { id: "advanced" }, el("summary", null, say("advanced")), folded.map(field)),
    !analysis().makesData &&
      el("details", { id: "look" }, el("summary", null, say("lookOfFigures")), menu().presentation.map(field)),
    el("datalist", { id: "columns" }, table && optionsOf(table.columns.map(column => [column.value, ""]))),
  );
}

/**
 * The examples of lists are the command's, with commas between their items.
 * @param {MenuSetting} setting
 */
function helpOf({ help, holdsNumbers, isList }) {
  return reworded(holdsNumbers && isList ? help.replace(/\S*\d,\S*\d/g, shownList) : help);
}

/** @param {MenuSetting} setting */
function field(setting) {
  const id = `option-${setting.name}`;
  const value = step().values[setting.name] ?? "";
  const items = setting.holdsNumbers && setting.isList ? splitList(value) : [];

  // In French a comma may be meant either way, so the page says how it was taken.
  const reading = state.language === "fr" && items.length > 0 && say("readAs", items.length, shownList(value));
  const help = helpOf(setting);
  return el(
    "div",
    { class: "field", key: id, title: help },
    el("label", { for: id }, setting.label),
    control(setting, value, { id, "aria-describedby": `${id}-help` }),
    el("p", { id: `${id}-help`, class: "small" }, reading && el("b", null, reading, " "), help),
  );
}

/**
 * @param {MenuSetting} setting
 * @param {string} value
 * @param {{ id: string, "aria-describedby": string }} properties
 */
function control(setting, value, properties) {
  const { name, kind, choices } = setting;
  const usual = studyFigures(trial())[name] ?? setting.default;
  /** @param {string} text */
  const set = text => edit(next => setValue(next, name, text === usual ? "" : text));
  switch (kind) {
    case "flag":
      return checkbox({ ...properties, checked: value === "true" }, isOn => set(isOn ? "true" : ""));
    case "choice":
      return select(
        { ...properties, value: value.toLowerCase() || (usual ?? "") },
        set,
        setting.default === null && el("option", { value: "" }, say("automatic")),
        optionsOf(choicesOf(setting)),
      );
    case "file":
      return button(value ? `${value} ×` : say("choose"), () => toggleFile(setting), {
        ...properties,
        "aria-label": value ? say("remove", value) : say("labelled", setting.label, say("choose")),
      });
    default: {
      const list = kind === "column" ? "columns" : choices.length > 0 ? `${properties.id}-choices` : undefined;
      const placeholder = shownNumber(
        setting.choiceLabels[choices.indexOf(usual ?? "")] ?? usual ?? (kind === "column" ? say("automatic") : ""),
      );
      return [
        textField(
          { ...properties, value, list, placeholder, spellcheck: false },
          (next, text) => setValue(next, name, text),
          notationOf(setting),
        ),
        choices.length > 0 && el("datalist", { id: list }, optionsOf(choicesOf(setting))),
      ];
    }
  }
}

/** @param {MenuSetting} setting */
export async function toggleFile({ name }) {
  const given = step().values[name];
  if (given) {
    /** @param {Trial} next */
    const remove = next => {
      setValue(next, name, "");
      dropUnused(next, [given]);
    };
    return edit(remove, { loss: ["removed", given] });
  }
  const [file] = await readFiles(await pickFiles(false), trial().files);
  if (file) edit(next => setValue(next, name, addFile(next, file)));
}
