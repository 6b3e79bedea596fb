// Making pasted rows into a file that stacks under the table on show.

/** The columns that the server adds to say which file or sheet a row came from. */
const ADDED = ["file", "sheet"];

/**
 * Gives the rows the table's header if they lack one, and the next haul number if the table names hauls and they do
 * not.
 * @param {string} text
 * @param {Preview | null} table
 */
export function asHaul(text, table) {
  if (!table) return text;
  const lines = text.split(/\r?\n/).filter(line => line.trim());

  // Beside spaces, a comma between digits is a decimal mark.
  const separator =
    ["\t", ";"].find(each => lines[0].includes(each)) ??
    (/[^,\s] +[^,\s]/.test(lines[0]) && !/,\D|\D,/.test(lines[0]) ? / +/ : ",");
  const rows = lines.map(line =>
    (separator instanceof RegExp ? line.trim() : line).split(separator).map(cell => cell.trim()),
  );
  const columns = table.columns.filter(column => !ADDED.includes(column.name));
  const haul = columns.find(column => column.role === "haul");
  /** @param {PreviewColumn} column */
  const has = column => rows[0].some(cell => cell.toLowerCase() === column.name.toLowerCase());
  if (!columns.some(column => /\p{L}/u.test(column.name) && has(column))) {
    const named = rows[0].length < columns.length ? columns.filter(column => column !== haul) : columns;
    if (rows[0].length > named.length) return text;
    rows.unshift(named.slice(0, rows[0].length).map(column => column.name));
  }
  if (haul && !has(haul)) {
    const next = Math.max(table.hauls.length, ...table.hauls.map(Number).filter(Number.isInteger)) + 1;
    rows.forEach((row, place) => row.unshift(place === 0 ? haul.name : String(next)));
  }
  return rows.map(row => row.join("\t")).join("\n");
}
