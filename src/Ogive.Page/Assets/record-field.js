// The field for one key of a record, made from its declaration.
import { checkbox, el, labelled, optionsOf, select } from "./dom.js";
import { NUMBER, VERBATIM, textArea, textField } from "./fields.js";
import { notationOf } from "./form.js";
import { keptList, numberOf, shownList } from "./numbers.js";
import { inPageWords } from "./remedies.js";
import { edit } from "./session.js";
import { menu, redraw, say, trial } from "./state.js";
import { choicesOf, entryOf, setWords, wordsOf } from "./trial.js";

/** @type {Record<string, string>} The unit chosen for each field that has no number yet. */
const chosenUnits = {};

const PATTERNS = { date: /^(\d{4}-\d\d-\d\d)?$/, time: /^(\d\d:\d\d)?$/ };

/** @type {import("./fields.js").Notation} */
const NUMBERS = { keep: typed => keptList(typed).replaceAll(",", ", "), show: shownList };

/**
 * A value as a number and one of its key's units, where it is no more than that.
 * @param {MenuKey} key
 * @param {string} text
 */
function quantityOf({ units }, text) {
  const [, number = "", unit = ""] = /^([\d.,]+) ?(.*)$/.exec(text) ?? [];
  return units.includes(unit) ? { number, unit } : null;
}

/**
 * The unit on show is written with the number. A new record starts with the unit of the one before.
 * @param {MenuSection} section
 * @param {MenuKey} key
 * @param {{ id: string, value: string }} properties
 * @param {import("./fields.js").Store} store
 */
function quantityField(section, key, properties, store) {
  const { id, value } = properties;
  const given = quantityOf(key, value);
  const earlier = trial().records[section.name]?.map(entry => quantityOf(key, wordsOf(entry.values[key.name]))?.unit);
  const unit = given?.unit ?? (value ? "" : (chosenUnits[id] ?? earlier?.findLast(Boolean) ?? key.units[0]));
  /** @type {(text: string, name: string) => string} */
  const joined = (text, name) => (name && /^[\d.,]+$/.test(text.trim()) ? `${text.trim()} ${name}` : text);
  /** @param {string} name */
  const choose = name => {
    chosenUnits[id] = name;
    if (value) edit(next => store(next, joined(given?.number ?? value, name)));
    else redraw();
  };
  const isWords = !given && value !== "" && isNaN(numberOf(value));
  return el(
    "div",
    { class: "quantity" },
    textField(properties, store, {
      keep: typed => joined(typed, unit || (isWords ? key.units[0] : "")),
      show: kept => quantityOf(key, kept)?.number ?? kept,
    }),
    select(
      { value: unit, disabled: isWords, "aria-label": say("unitOf", key.label) },
      choose,
      optionsOf([...(unit ? [] : [["", "–"]]), ...key.units.map(name => [name])]),
    ),
  );
}

/**
 * @param {MenuSetting} setting
 * @param {{ id: string, value: string }} properties
 * @param {import("./fields.js").Store} store
 */
function settingField(setting, properties, store) {
  const value = properties.value || (setting.default ?? "");
  return [
    setting.kind === "choice"
      ? select({ ...properties, value }, text => edit(next => store(next, text)), optionsOf(choicesOf(setting)))
      : textField(properties, store, notationOf(setting)),
    el("p", { class: "small" }, inPageWords(setting.help, menu().presentation).text),
  ];
}

/**
 * @param {MenuSection} section
 * @param {MenuKey} key
 * @param {{ id: string, value: string, lang?: string }} properties
 * @param {import("./fields.js").Store} store
 */
function control(section, key, properties, store) {
  const { id, value } = properties;
  const setting = section.name === "figures" && menu().presentation.find(each => each.name === key.name);
  if (setting) return settingField(setting, properties, store);
  switch (key.kind) {
    case "prose":
      return textArea({ ...properties, rows: section.name === "text" ? 5 : 2 }, store);
    case "numbers":
      return textArea({ ...properties, rows: 3, spellcheck: false }, store, NUMBERS);
    case "number":
      return textField({ ...properties, inputMode: "decimal" }, store, NUMBER);
    case "truth":
      return select(
        properties,
        answer => edit(next => store(next, answer)),
        optionsOf([
          ["", "–"],
          ["true", say("yes")],
          ["false", say("no")],
        ]),
        !["", "true", "false"].includes(value) && optionsOf([[value]]),
      );
    case "date":
    case "time":
      return textField({ ...properties, type: PATTERNS[key.kind].test(value) ? key.kind : "text" }, store);
    default:
      if (key.units.length > 0) return quantityField(section, key, properties, store);
      if (key.suggestions.length === 0) return textField(properties, store, VERBATIM);
      return [
        textField({ ...properties, list: `${id}-usual` }, store),
        el("datalist", { id: `${id}-usual` }, optionsOf(key.suggestions.map(text => [text, ""]))),
      ];
  }
}

/** Whether every text is offered in both languages, and not only those that have two already. */
let isBilingual = false;

export const bilingualSwitch = () =>
  el(
    "label",
    { class: "check small" },
    checkbox({ id: "bilingual", checked: isBilingual }, isOn => {
      isBilingual = isOn;
      redraw();
    }),
    say("bothLanguages"),
  );

/**
 * @param {MenuSection} section
 * @param {Entry} entry
 * @param {MenuKey} key
 * @param {Content} notes What is odd about its value.
 */
export function recordField(section, entry, key, notes) {
  const [id, value] = [`${entry.key}-${key.name}`, entry.values[key.name]];
  /** @param {Trial} next */
  const valuesIn = next => entryOf(next, section.name, entry.key).values;
  const isWide = key.kind === "prose" || key.kind === "numbers" || key.name === "title";
  const isText = (key.kind === "prose" || key.kind === "words") && key.name !== "id" && section.name !== "figures";
  if (typeof value?.french !== "string" && !(isBilingual && isText)) {
    const field = control(section, key, { id, value: wordsOf(value) }, (next, text) =>
      setWords(valuesIn(next), key.name, text),
    );
    return labelled(id, key.label, [field, notes], isWide ? "wide" : "");
  }
  const halves = /** @type {const} */ ([
    ["text", id, "en"],
    ["french", `${id}-fr`, "fr"],
  ]).map(([side, id, lang]) => {
    /** @type {import("./fields.js").Store} */
    const store = (next, text) => ((valuesIn(next)[key.name] ??= { text: "" })[side] = text);
    const field = control(section, key, { id, lang, value: value?.[side] ?? "" }, store);
    return labelled(id, `${key.label} (${say(`${lang}Name`)})`, field);
  });
  return el("div", { class: "wide", key: id }, el("div", { class: "pair" }, halves), notes);
}
