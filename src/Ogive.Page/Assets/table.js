// The data as they were read, with a menu over each column to correct its role.
import { el, select } from "./dom.js";
import { analysis, changed, say, setValue, state } from "./state.js";

/** The two ways of giving subsampling: the end of a role's name, and the option that lists its columns. */
const SUBSAMPLING = { fraction: "fractions", raising: "raising" };

const KINDS = /** @type {(keyof typeof SUBSAMPLING)[]} */ (Object.keys(SUBSAMPLING));

/**
 * @param {Preview} table
 * @param {boolean} isTall
 */
export function sheet(table, isTall) {
  markSubsampling(table);
  const header = table.columns.map((column, place) =>
    el("th", { scope: "col", className: column.role ? "used" : "" }, column.name, roleMenu(table, column, place)),
  );
  const rows = table.rows.map(row =>
    el(
      "tr",
      {},
      el("th", { scope: "row", className: row.fault === -1 ? "fault" : "" }, row.line),
      row.cells.map((cell, place) => el("td", { className: place === row.fault ? "fault" : "" }, cell)),
    ),
  );
  return el(
    "div",
    { className: isTall ? "sheet tall" : "sheet", tabIndex: 0, role: "region", "aria-label": say("data") },
    el(
      "table",
      {},
      el("thead", {}, el("tr", {}, el("th", { scope: "col" }, say("row")), header)),
      el("tbody", {}, rows),
    ),
  );
}

/**
 * The server names the subsampling columns only when the analysis ran, but those that the options list have their roles
 * regardless.
 * @param {Preview} table
 */
function markSubsampling(table) {
  for (const [kind, option] of Object.entries(SUBSAMPLING)) {
    const listed = state.work.values[option]?.split(/[;,]/) ?? [];
    analysis().parts.forEach((part, place) => {
      const column = table.columns.find(each => each.value === listed[place]?.trim() && isNaN(Number(each.value)));
      if (column) column.role ??= `${part.name}-${kind}`;
    });
  }
}

/** @param {string | null} role */
const kindOf = role => KINDS.find(kind => analysis().parts.some(part => role === `${part.name}-${kind}`));

/**
 * @param {Preview} table
 * @param {PreviewColumn} column
 * @param {number} place
 */
function roleMenu(table, column, place) {
  const { settings, parts } = analysis();
  const roles = new Map([["", say("noRole")]]);
  for (const setting of settings.filter(each => each.kind === "column"))
    roles.set(setting.name, setting.label.toLowerCase());
  for (const kind of KINDS) parts.forEach(part => roles.set(`${part.name}-${kind}`, part[kind]));
  if (column.role && !roles.has(column.role)) roles.set(column.role, column.roleLabel ?? column.role);

  // A role that comes from the header goes only by giving it to another column.
  const isFromHeader = column.role !== null && !kindOf(column.role) && !(column.role in state.work.values);
  const properties = {
    id: `role-${place}`,
    "aria-label": say("roleOf", column.name),
    title: column.role && roles.get(column.role),
    value: column.role ?? "",
  };
  return select(
    properties,
    role => assign(table, column, role),
    [...roles].map(([value, label]) => el("option", { value, disabled: value === "" && isFromHeader }, label)),
  );
}

/**
 * @param {Preview} table
 * @param {PreviewColumn} column
 * @param {string} role
 */
function assign(table, column, role) {
  const { settings, parts } = analysis();
  /** @param {...string} names */
  const holder = (...names) => table.columns.find(other => other !== column && names.some(name => name === other.role));
  /** @param {string} name */
  const isSetting = name => settings.some(setting => setting.name === name);

  // Taking a role from another column gives it this one's, which is how two swapped columns are put right in one step.
  if (column.role && isSetting(column.role)) setValue(column.role, isSetting(role) ? (holder(role)?.value ?? "") : "");
  if (isSetting(role)) setValue(role, column.value);

  // Subsampling is one option for all the parts, in which a part with no column is measured whole.
  const kind = kindOf(role) ?? kindOf(column.role);
  if (kind) {
    Object.values(SUBSAMPLING).forEach(option => setValue(option, ""));
    const columns = parts.map(({ name }) =>
      role === `${name}-${kind}` ? column.value : (holder(`${name}-fraction`, `${name}-raising`)?.value ?? "1"),
    );
    state.work.values[SUBSAMPLING[kind]] = columns.join(columns.some(name => name.includes(",")) ? ";" : ",");
  }
  changed({ redraw: "options" });
}
