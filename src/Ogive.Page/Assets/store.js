// The trials in the browser's database. Each write joins with what other tabs have written, within one transaction.
import { isSame, mergeTrials } from "./merge.js";
import { blobs } from "./trial.js";

/** While the work goes on, a version is kept this often, in milliseconds. */
const VERSION_EVERY = 10 * 60_000;

const MOST_VERSIONS = 200;

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
export const settled = request =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }),
  );

/** @type {Promise<IDBDatabase> | undefined} */
let database;

function open() {
  const opening = indexedDB.open("ogive-trials", 1);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore("trials", { keyPath: "id" });
    opening.result
      .createObjectStore("versions", { keyPath: "id", autoIncrement: true })
      .createIndex("trial", "trialId");
    opening.result.createObjectStore("blobs");
    opening.result.createObjectStore("marks");
  };
  return settled(opening);
}

/** @typedef {Record<"trials" | "versions" | "blobs" | "marks", IDBObjectStore>} Stores */

/**
 * Resolves once the work has reached the disk, so that a killed browser keeps it.
 * @template Result
 * @param {IDBTransactionMode} mode
 * @param {(stores: Stores) => Promise<Result>} work
 */
async function transact(mode, work) {
  const names = ["trials", "versions", "blobs", "marks"];
  try {
    const transaction = (await (database ??= open())).transaction(names, mode, { durability: "strict" });
    const done = new Promise((oncomplete, onabort) => Object.assign(transaction, { oncomplete, onabort }));
    const stores = /** @type {Stores} */ (Object.fromEntries(names.map(name => [name, transaction.objectStore(name)])));
    return (await Promise.all([work(stores), done]))[0];
  } catch (error) {
    // A browser may close the connection of a tab that has slept.
    database = undefined;
    throw error;
  }
}

/**
 * @param {Stores} stores
 * @param {string} id
 * @returns {Promise<Stored | undefined>}
 */
const storedIn = (stores, id) => settled(stores.trials.get(id));

/**
 * Makes sure that both this tab and the database have the bytes of a trial's files.
 * @param {Stores} stores
 * @param {Trial} trial
 */
async function shareBlobs(stores, trial) {
  for (const { blob } of trial.files) {
    if (!blobs.has(blob)) blobs.set(blob, await settled(stores.blobs.get(blob)));
    else if (stores.blobs.transaction.mode === "readwrite" && !(await settled(stores.blobs.count(blob)))) {
      stores.blobs.put(blobs.get(blob), blob);
    }
  }
}

/**
 * @param {Stores} stores
 * @param {Version} version
 */
async function keepVersion(stores, version) {
  await shareBlobs(stores, version.trial);
  stores.versions.add(version);
  const keys = await settled(stores.versions.index("trial").getAllKeys(version.trialId));
  keys.slice(0, -MOST_VERSIONS).forEach(key => stores.versions.delete(key));
}

/**
 * Stores this tab's changes, if it has any, and returns the trial with those of every tab.
 * @param {Pick<Session, "id" | "base" | "trial" | "versions" | "disk">} session
 */
export const exchange = ({ id, base, trial, versions, disk }) =>
  transact("readwrite", async stores => {
    const [time, before] = [Date.now(), await storedIn(stores, id)];
    const { value, hasConflict } = mergeTrials(base ?? trial, trial, before?.trial ?? trial);
    const isChanged = before ? !isSame(value, before.trial) : trial !== base;
    /** @type {Stored} */
    const stored = { id, modified: time, versioned: time, isRemoved: false, disk, ...before, trial: value };
    await shareBlobs(stores, value);
    if (isChanged) {
      const isDue = hasConflict || (versions.length === 0 && time - stored.versioned > VERSION_EVERY);
      /** @type {Reason} */
      const why = [hasConflict ? "keptFromTab" : "keptByTime"];
      const kept = before && isDue ? [{ trialId: id, time: before.modified, why, trial: before.trial }] : [];
      for (const version of [...kept, ...versions]) await keepVersion(stores, version);
      if (isDue || versions.length > 0) stored.versioned = time;
      stores.trials.put(Object.assign(stored, { modified: time, isRemoved: false }));
    }
    return { stored, isChanged, hasConflict };
  });

/**
 * Changes what is known about a trial, and not the trial.
 * @param {string} id
 * @param {Partial<Pick<Stored, "disk" | "isRemoved">>} facts
 */
export const note = (id, facts) =>
  transact("readwrite", async stores => {
    const stored = await storedIn(stores, id);
    if (stored) stores.trials.put({ ...stored, ...facts });
  });

/** @param {Trial} trial */
export const loadFiles = trial => transact("readonly", stores => shareBlobs(stores, trial));

/** The trials, latest first. */
export async function allTrials() {
  /** @type {Stored[]} */
  const trials = await transact("readonly", stores => settled(stores.trials.getAll()));
  return trials.sort((a, b) => b.modified - a.modified);
}

/**
 * A trial's versions, latest first.
 * @param {string} id
 * @returns {Promise<Version[]>}
 */
export const versionsOf = async id =>
  (await transact("readonly", stores => settled(stores.versions.index("trial").getAll(id)))).reverse();

/** @param {string} id */
export const erase = id =>
  transact("readwrite", async stores => {
    stores.trials.delete(id);
    (await settled(stores.versions.index("trial").getAllKeys(id))).forEach(key => stores.versions.delete(key));
  });

/** Erases the bytes that no trial or version has. A tab that still needs some writes them again. */
export const sweep = () =>
  transact("readwrite", async stores => {
    const keys = await settled(stores.blobs.getAllKeys());
    if (keys.length === 0) return;
    /** @type {{ trial: Trial }[]} */
    const holders = [...(await settled(stores.trials.getAll())), ...(await settled(stores.versions.getAll()))];
    const held = new Set(holders.flatMap(({ trial }) => trial.files.map(file => file.blob)));
    keys.filter(key => !held.has(String(key))).forEach(key => stores.blobs.delete(key));
  });

/**
 * Adds a trial, unless one with this id was ever added so.
 * @param {string} id
 * @param {Trial} trial
 */
export const addOnce = (id, trial) =>
  transact("readwrite", async stores => {
    if (await settled(stores.marks.count(id))) return;
    stores.marks.put(true, id);
    await shareBlobs(stores, trial);
    stores.trials.put({ id, trial, modified: Date.now(), versioned: 0, isRemoved: false, disk: null });
  });
