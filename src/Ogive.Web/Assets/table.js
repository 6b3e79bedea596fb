// The data as they were read, with a menu over each column to correct its role.
import { el } from "./dom.js";
import { analysis, changed, say, setValue, state } from "./state.js";

/** The two ways of giving subsampling: the end of a role's name, and the option that lists its columns. */
const SUBSAMPLING = { fraction: "fractions", raising: "raising" };

export function sheet(table, isTall) {
  const header = table.columns.map((column, place) => el("th", { scope: "col", className: column.role ? "used" : "" }, column.name, roleMenu(table, column, place)));
  const rows = table.rows.map(row => el("tr", {},
    el("th", { scope: "row", className: row.fault === -1 ? "fault" : "" }, row.line),
    row.cells.map((cell, place) => el("td", { className: place === row.fault ? "fault" : "" }, cell))));
  return el("div", { className: isTall ? "sheet tall" : "sheet", tabIndex: 0, role: "region", "aria-label": say("data") },
    el("table", {}, el("thead", {}, el("tr", {}, el("th", { scope: "col" }, say("row")), header)), el("tbody", {}, rows)));
}

function roleMenu(table, column, place) {
  const { settings, parts } = analysis();
  const roles = new Map([
    ["", say("noRole")],
    ...settings.filter(setting => setting.kind === "column").map(setting => [setting.name, setting.label.toLowerCase()]),
    ...Object.keys(SUBSAMPLING).flatMap(kind => parts.map(part => [`${part.name}-${kind}`, part[kind]])),
  ]);
  if (column.role && !roles.has(column.role)) roles.set(column.role, column.roleLabel);
  return el("select", { id: `role-${place}`, "aria-label": say("roleOf", column.name), value: column.role ?? "", onchange: event => assign(table, column, event.target.value) },
    [...roles].map(([value, label]) => el("option", { value }, label)));
}

function assign(table, column, role) {
  const { settings, parts } = analysis();
  const kindOf = name => Object.keys(SUBSAMPLING).find(kind => parts.some(part => name === `${part.name}-${kind}`));
  const holder = name => table.columns.find(other => other !== column && other.role === name);
  const isSetting = name => settings.some(setting => setting.name === name);

  // Taking a role from another column gives it this one's, which is how two swapped columns are put right in one step.
  if (isSetting(column.role)) setValue(column.role, isSetting(role) ? holder(role)?.value ?? "" : "");
  if (isSetting(role)) setValue(role, column.value);

  // Subsampling is one option for all the parts, in which a part with no column is measured whole.
  const kind = kindOf(role) ?? kindOf(column.role);
  if (kind) {
    Object.values(SUBSAMPLING).forEach(option => setValue(option, ""));
    const columns = parts.map(part => `${part.name}-${kind}`).map(name => name === role ? column.value : holder(name)?.value ?? "1");
    state.work.values[SUBSAMPLING[kind]] = columns.join(";");
  }
  changed({ redraw: true });
}
