// Menus for what says how a file is read: its sheets, the role of each column, and which rows to take.
import { checkbox, el, iconButton, labelled, optionsOf, select } from "./dom.js";
import { joinList, splitList } from "./numbers.js";
import { Query } from "./query.js";
import { edit } from "./session.js";
import { redraw, say, trial } from "./state.js";
import { filesOf } from "./study.js";
import { isBinary } from "./text-table.js";
import { analysis, setValue, settingNamed, step } from "./trial.js";

const sheetsQuery = new Query("sheets");

/** The sheets of the data's workbooks, once they are known. */
export function sheetNames() {
  const files = filesOf(trial(), [step()]).filter(file => isBinary(file.bytes));
  const reply = files.length > 0 && sheetsQuery.follow({ files }, files.map(file => file.mark).join()).reply;
  return reply && "sheets" in reply ? reply.sheets : [];
}

/**
 * @param {MenuSetting} setting
 * @param {string} id
 */
export function sheetPicker({ name, label }, id) {
  const [sheets, given] = [sheetNames(), step().values[name] ?? ""];
  const isData = name === "sheet";
  const choices = [
    ["", say(isData ? "automatic" : "noSheet")],
    ...sheets.map(sheet => [isData ? joinList([sheet]) : sheet, sheet]),
    ...(isData ? [["all", say("allSheets")]] : []),
  ];
  if (!choices.some(([value]) => value === given)) choices.push([given]);
  const menu = select({ id, value: given }, value => edit(next => setValue(next, name, value)), optionsOf(choices));
  return sheets.length > 0 && labelled(id, label, menu);
}

/** The column whose values are on offer as a filter. */
let filtered = "";

/** The filter's conditions. An item with no column of its own is a further value for the one before. */
function conditions() {
  let column = "";
  return splitList(step().values.where).map(item => {
    if (item.includes("=")) column = item.slice(0, item.indexOf("="));
    return item.includes("=") ? item : `${column}=${item}`;
  });
}

/**
 * @param {string} condition
 * @param {boolean} isOn
 */
function setCondition(condition, isOn) {
  const others = conditions().filter(other => other !== condition);
  edit(next => setValue(next, "where", joinList(isOn ? [...others, condition] : others)));
}

/**
 * @param {Preview} table
 * @param {string} id
 */
export function filterPicker(table, id) {
  const columns = table.columns.filter(column => column.codes.length > 1);
  const column = columns.find(each => each.value === filtered);
  /** @param {string} value */
  const choose = value => {
    filtered = value;
    redraw();
  };
  const options = optionsOf([["", say("chooseColumn")], ...columns.map(each => [each.value, each.name])]);
  const codes = column?.codes.map(code => {
    const condition = `${column.value}=${code}`;
    const box = checkbox({ checked: conditions().includes(condition) }, isOn => setCondition(condition, isOn));
    return el("label", { class: "chip", key: condition }, box, code);
  });
  const others = conditions()
    .filter(condition => !column?.codes.some(code => condition === `${column.value}=${code}`))
    .map(condition =>
      el(
        "span",
        { class: "chip" },
        condition,
        iconButton("close", say("remove", condition), () => setCondition(condition, false)),
      ),
    );
  const menu = labelled(id, say("keepRows"), select({ id, value: column?.value ?? "" }, choose, options));
  return el("div", { class: "row filter" }, columns.length > 0 && menu, codes, others);
}

/** The two ways of giving subsampling: the option that lists its columns, and the end of those columns' roles. */
export const SUBSAMPLING = /** @type {const} */ ({ fractions: "fraction", raising: "raising" });

const WAYS = /** @type {(keyof typeof SUBSAMPLING)[]} */ (Object.keys(SUBSAMPLING));

/**
 * Ogive names the subsampling columns only when the analysis ran, but those that the options list have their roles
 * regardless.
 * @param {PreviewColumn} column
 */
function roleOf(column) {
  const listed = WAYS.flatMap(way =>
    splitList(step().values[way]).map((item, place) => {
      const isThis = item === column.value && isNaN(Number(item));
      return isThis ? `${analysis().parts[place]?.name}-${SUBSAMPLING[way]}` : null;
    }),
  );
  return column.role ?? listed.find(Boolean) ?? "";
}

/** @param {string} role */
const wayOf = role => WAYS.find(way => analysis().parts.some(part => role === `${part.name}-${SUBSAMPLING[way]}`));

/**
 * @param {Preview} table
 * @param {PreviewColumn} column
 */
export function roleMenu(table, column) {
  const [{ settings, parts }, role] = [analysis(), roleOf(column)];
  const roles = new Map([["", say("noRole")]]);
  settings.filter(each => each.kind === "column").forEach(each => roles.set(each.name, each.label.toLowerCase()));
  for (const kind of Object.values(SUBSAMPLING)) parts.forEach(part => roles.set(`${part.name}-${kind}`, part[kind]));
  if (!roles.has(role)) roles.set(role, column.roleLabel ?? role);
  const canBeFreed = role === "" || wayOf(role) !== undefined || settingNamed(role) !== undefined;
  return select(
    {
      id: `role-${table.columns.indexOf(column)}`,
      class: role ? "role used" : "role",
      "aria-label": say("roleOf", column.name),
      title: roles.get(role),
      value: role,
    },
    chosen => edit(next => assign(next, table, column, chosen)),
    [...roles].map(([value, label]) => el("option", { value, disabled: value === "" && !canBeFreed }, label)),
  );
}

/**
 * @param {Trial} next
 * @param {Preview} table
 * @param {PreviewColumn} column
 * @param {string} role
 */
function assign(next, table, column, role) {
  const old = roleOf(column);
  /** @param {...string} names */
  const holder = (...names) => table.columns.find(other => other !== column && names.includes(roleOf(other)));

  // Taking a role from another column gives it this one's, which is how two swapped columns are put right in one step.
  // A role that came from the header would come back, unless it is said to have no column.
  if (settingNamed(old)) {
    const freed = role === "" && !(old in step().values) ? "none" : "";
    setValue(next, old, (settingNamed(role) && holder(role)?.value) ?? freed);
  }
  if (settingNamed(role)) setValue(next, role, column.value);

  // Subsampling is one option for all the parts, in which a part with no column is measured whole.
  const way = wayOf(role) ?? wayOf(old);
  if (!way) return;
  WAYS.forEach(option => setValue(next, option, ""));
  const columns = analysis().parts.map(({ name }) =>
    role === `${name}-${SUBSAMPLING[way]}`
      ? column.value
      : (holder(`${name}-fraction`, `${name}-raising`)?.value ?? "1"),
  );
  setValue(next, way, joinList(columns));
}
