// Joining two sets of changes to one trial. It keeps tabs in step, and lets a tab undo its own change alone.

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
const isObject = value => typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * @param {unknown} value
 * @returns {value is { key: string }[]}
 */
const isKeyed = value => Array.isArray(value) && value.every(item => isObject(item) && "key" in item);

/**
 * @param {unknown} a
 * @param {unknown} b
 * @returns {boolean}
 */
export function isSame(a, b) {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  return isObject(a) && isObject(b) && Object.keys({ ...a, ...b }).every(name => isSame(a[name], b[name]));
}

/**
 * Both "mine" and "theirs" came from "base". Where they changed the same thing, mine wins and the result says so. What
 * one removed and the other changed is kept.
 * @template Value
 * @param {Value} base
 * @param {Value} mine
 * @param {Value} theirs
 */
function merge(base, mine, theirs) {
  let hasConflict = false;

  /** @type {(base: unknown, mine: unknown, theirs: unknown) => unknown} */
  function join(base, mine, theirs) {
    if (isSame(theirs, base) || isSame(theirs, mine)) return mine;
    if (isSame(mine, base)) return theirs;
    if (isKeyed(mine ?? []) && isKeyed(theirs ?? [])) {
      return joinLists(isKeyed(base) ? base : [], isKeyed(mine) ? mine : [], isKeyed(theirs) ? theirs : []);
    }
    if (isObject(mine) && isObject(theirs)) {
      const pairs = Object.keys({ ...theirs, ...mine }).map(name => [
        name,
        join(isObject(base) ? base[name] : undefined, mine[name], theirs[name]),
      ]);
      return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
    }
    hasConflict = true;
    return mine ?? theirs;
  }

  /** @param {...{ key: string }[]} lists The base, mine and theirs. */
  function joinLists(...lists) {
    const [before, mine, theirs] = lists.map(list => new Map(list.map(item => [item.key, item])));
    const keys = [...theirs.keys()];
    let place = 0;
    for (const key of mine.keys()) {
      if (!theirs.has(key)) keys.splice(place, 0, key);
      place = keys.indexOf(key) + 1;
    }
    return keys.map(key => join(before.get(key), mine.get(key), theirs.get(key))).filter(Boolean);
  }

  const value = /** @type {Value} */ (join(base, mine, theirs));
  return { value, hasConflict };
}

/**
 * The same for whole trials. A haul that one removed while the other typed its counts keeps its record too, as counts
 * are shown only under a record.
 * @param {Trial} base
 * @param {Trial} mine
 * @param {Trial} theirs
 */
export function mergeTrials(base, mine, theirs) {
  const { value, hasConflict } = merge(base, mine, theirs);
  const hauls = value.records.haul ?? [];
  const known = [theirs, mine].flatMap(trial => trial.records.haul ?? []);
  const lost = Object.keys(value.book?.catches ?? {})
    .filter(key => !hauls.some(haul => haul.key === key))
    .flatMap(key => known.find(haul => haul.key === key) ?? []);
  const records = { ...value.records, haul: [...hauls, ...lost] };
  return { value: lost.length > 0 ? { ...value, records } : value, hasConflict };
}
