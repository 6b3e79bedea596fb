// Ogive's messages name options as the command does. Here those names become the page's labels and controls.
import { button, el, labelled, optionsOf, select } from "./dom.js";
import { notationOf, toggleFile } from "./form.js";
import { joinList, splitList } from "./numbers.js";
import { SUBSAMPLING, filterPicker, sheetPicker } from "./pickers.js";
import { edit } from "./session.js";
import { say } from "./state.js";
import { analysis, choicesOf, setValidity, setValue, settingNamed, settingsOf, step } from "./trial.js";

/** What is quoted is the user's own text, and is passed over. A flag may have a value, or a capital word for one. */
const FLAG = /“[^”]*”|«[^»]*»|(?<![\w-])--([a-z][a-z\d-]*[a-z\d])(?: ([A-Z]{3,}|[a-z]+)(?![\p{L}\d-]))?/gu;

/** Values that mean something to an option that lists no choices. */
const KEYWORDS = ["none", "all", "cm", "mm"];

/**
 * @param {MenuSetting} setting
 * @param {string} value
 */
function withValue({ label, choices, choiceLabels }, value) {
  return say("labelled", label, choiceLabels[choices.indexOf(value)] ?? (value === "none" ? say("noColumn") : value));
}

/**
 * A message with no flags in it, and the settings that it names, with any values that it proposes.
 * @param {string} message
 * @param {MenuSetting[]} settings
 */
export function inPageWords(message, settings) {
  /** @type {Map<MenuSetting, string[]>} */
  const named = new Map();
  const text = message.replace(FLAG, (whole, name, next = "") => {
    const setting = settings.find(each => each.name === name);
    if (!setting) return whole;
    const isValue = setting.choices.includes(next) || KEYWORDS.includes(next);
    named.set(setting, [...(named.get(setting) ?? []), ...(isValue ? [next] : [])]);
    if (isValue) return say("quoted", withValue(setting, next));
    return say("quoted", setting.label) + (/^[a-z]/.test(next) ? ` ${next}` : "");
  });
  return { text, named };
}

/** @param {string} message */
export const reworded = message => inPageWords(message, settingsOf()).text;

/** @type {(name: string, value: string) => void} */
const apply = (name, value) => edit(next => setValue(next, name, value));

/**
 * Fields that count only when they are all filled in, as a half-typed value could give a result and take them away.
 * @param {Content} fields
 * @param {(values: string[]) => void} onApply
 */
const form = (fields, onApply) =>
  el(
    "form",
    {
      class: "row",
      onSubmit: event => {
        event.preventDefault();
        onApply([...new FormData(event.currentTarget).values()].map(String));
      },
    },
    fields,
    el("button", null, say("apply")),
  );

/**
 * @param {keyof typeof SUBSAMPLING} option
 * @param {Preview} table
 */
function subsamplingRemedy(option, table) {
  const given = splitList(step().values.fractions ?? step().values.raising);
  const menus = analysis().parts.map((part, place) => {
    const id = `remedy-${option}-${place}`;
    const held = table.columns.find(({ role }) => role?.startsWith(`${part.name}-`))?.value ?? given[place];
    const columns = table.columns.map(({ value, name }) => el("option", { value, selected: value === held }, name));
    const menu = el("select", { id, name: id }, optionsOf([["1", say("wholeMethod")]]), columns);
    return labelled(id, part[SUBSAMPLING[option]], menu);
  });
  return form(menus, columns =>
    edit(next => {
      Object.keys(SUBSAMPLING).forEach(name => setValue(next, name, ""));
      setValue(next, option, joinList(columns));
    }),
  );
}

/**
 * A role takes a column or, where one column names the gear, one of its codes.
 * @param {MenuSetting} setting
 * @param {Preview} table
 */
function columnRemedy({ name, label }, table) {
  const gear = table.columns.find(({ role, value }) => role === "gear" || value === step().values.gear);
  const takesCode = gear !== undefined && analysis().parts.some(part => part.name === name);
  const choices = takesCode
    ? gear.codes.map(code => [code])
    : [...table.columns.map(each => [each.value, each.name]), ["none", say("noColumn")]];
  const value = choices.find(([choice]) => choice === step().values[name])?.[0] ?? "";
  const options = optionsOf([["", say("chooseOne")], ...choices]);
  return labelled(
    `remedy-${name}`,
    label,
    select({ id: `remedy-${name}`, value }, next => apply(name, next), options),
  );
}

/**
 * The haul of the row at fault or, failing that, any.
 * @param {Preview} table
 */
function haulRemedy(table) {
  const place = table.columns.findIndex(column => column.role === "haul");
  const haul = table.rows.find(row => row.fault !== null)?.cells[place];
  /** @param {string} name */
  const leaveOut = name => edit(next => setValidity(next, name, false));
  if (haul && table.hauls.includes(haul))
    return button(say("leaveOut", haul), () => leaveOut(haul), { id: "leave-out" });
  const options = optionsOf([["", say("chooseOne")], ...table.hauls.map(name => [name])]);
  const menu = select({ id: "leave-out", value: "" }, leaveOut, options);
  return table.hauls.length > 0 && labelled("leave-out", say("leaveOutWhich"), menu);
}

/**
 * @param {MenuSetting} setting
 * @param {Preview | null} table
 */
function control(setting, table) {
  const { name, label, kind } = setting;
  const [id, value] = [`remedy-${name}`, step().values[name] ?? ""];
  if (name === "sheet" || name === "haul-sheet") return sheetPicker(setting, id);
  if (table && name === "where") return filterPicker(table, id);
  if (table && name === "exclude-hauls") return haulRemedy(table);
  if (table && (name === "fractions" || name === "raising") && analysis().parts.length > 1) {
    return subsamplingRemedy(name, table);
  }
  if (table && kind === "column") return columnRemedy(setting, table);
  if (kind === "flag") return !value && button(label, () => apply(name, "true"), { id });
  if (kind === "file") return !value && button(`${label}…`, () => toggleFile(setting), { id });
  if (kind === "choice") {
    const options = optionsOf([["", say("chooseOne")], ...choicesOf(setting)]);
    return labelled(
      id,
      label,
      select({ id, value }, next => apply(name, next), options),
    );
  }
  const { keep, show } = notationOf(setting);
  const field = el("input", { type: "text", id, name: id, key: value, defaultValue: show(value), autocomplete: "off" });
  return form(labelled(id, label, field), ([text]) => apply(name, keep(text)));
}

/**
 * An error, with a control for each option that it names.
 * @param {string} error
 * @param {Preview | null} table
 * @param {Content} others More buttons.
 */
export function problem(error, table, others) {
  const { text, named } = inPageWords(error, settingsOf());

  // Counts that are in one column, beside another that names the gear, have no column to choose for each compartment.
  const gear = settingNamed("gear");
  const lacksParts = [...named.keys()].some(({ name }) => analysis().parts.some(part => part.name === name));
  if (
    gear &&
    lacksParts &&
    table?.columns.some(column => !column.role && column.codes.some(code => /^\p{L}/u.test(code)))
  )
    named.set(gear, []);
  const remedies = [...named].map(([setting, values]) => {
    const { name, label, kind } = setting;
    const proposed = [...new Set(values)].map(value => button(withValue(setting, value), () => apply(name, value)));
    const isSettled = proposed.length > 1 && kind !== "column";
    return el(
      "div",
      { class: "row", key: name },
      !isSettled && control(setting, table),
      name !== "sheet" && proposed,
      name in step().values && button(say("clearOption", label), () => apply(name, ""), { class: "quiet" }),
    );
  });
  return el(
    "div",
    { class: "problem" },
    el("p", { role: "alert" }, text),
    el("div", { class: "remedies" }, others, remedies),
  );
}
