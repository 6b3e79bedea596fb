// The trials that this browser holds, and the earlier versions of the open one.
import { countedLengths } from "./book.js";
import { ask, button, el } from "./dom.js";
import { announce, openNew, openStored, restore, switchTo, synchronise } from "./session.js";
import { go, redraw, say, state } from "./state.js";
import { allTrials, erase, loadFiles, note, sweep, versionsOf } from "./store.js";
import { checksumOf } from "./study.js";
import { haulsOf, nameOf } from "./trial.js";

/** What the store held when it was last looked at. */
export const shelf = { trials: /** @type {Stored[]} */ ([]), versions: /** @type {Version[]} */ ([]) };

export async function refreshShelf() {
  try {
    await synchronise();
    shelf.trials = await allTrials();
    shelf.versions = state.session && state.place.view === "trials" ? await versionsOf(state.session.id) : [];
  } catch {
    // The bar says so when the browser keeps nothing.
  }
  redraw();
}

/** Examples that were only looked at go, but for the latest few, which other tabs may have on show. */
export async function tidyShelf() {
  const looked = shelf.trials.filter(({ id, trial }) => !trial.isOwn && id !== state.session?.id);
  for (const { id } of looked.slice(3)) await erase(id);
  await sweep();
}

export const ownTrials = () => shelf.trials.filter(({ trial, isRemoved }) => trial.isOwn && !isRemoved);

/** @param {Trial} trial */
export const firstView = trial => (trial.book ? "hauls" : "work");

/** @param {Stored} stored */
export async function openTrial(stored) {
  if (stored.id === state.session?.id || (await openStored(stored))) go({ view: firstView(stored.trial) });
}

/** @param {number} time */
const when = time => new Date(time).toLocaleString(state.language, { dateStyle: "medium", timeStyle: "short" });

/** @param {Trial} trial */
function contentsOf(trial) {
  const { book, files } = trial;
  const hauls = book && haulsOf(trial).filter(haul => countedLengths(book, [haul.key]).length > 0).length;
  return hauls === null
    ? files
        .slice(0, 3)
        .map(file => file.key)
        .join(", ")
    : say("inLogbook", hauls);
}

/** @param {Stored} stored */
export const trialLine = ({ trial, modified, disk }) =>
  el(
    "span",
    { class: "line" },
    el("b", null, nameOf(trial)),
    " ",
    el(
      "span",
      { class: "small" },
      [
        when(modified),
        contentsOf(trial),
        disk?.checksum === checksumOf(trial) ? say("onDisk", disk.name) : say("inBrowser"),
      ]
        .filter(Boolean)
        .join(" · "),
    ),
  );

/** @param {() => Promise<unknown>} change */
async function changeShelf(change) {
  await synchronise();
  await change();
  announce();
  await refreshShelf();
}

/** @param {Stored} stored */
const remove = ({ id }) =>
  changeShelf(async () => {
    if (id === state.session?.id) await switchTo(null);
    await note(id, { isRemoved: true });
  });

/** @param {Stored} stored */
function askToErase({ id, trial }) {
  const act = () => changeShelf(() => erase(id).then(sweep));
  ask(say("eraseQuestion", nameOf(trial)), [{ label: say("erase"), act, id: "erase" }], say("cancel"));
}

/** @param {Version} version */
function versionItem(version) {
  const { time, why, trial } = version;
  const bringBack = () => restore(version).then(() => go({ view: firstView(trial) }));
  const copy = () => loadFiles(trial).then(() => openNew(trial, firstView(trial)));
  const reason = why[0].startsWith("kept") ? say(why[0]) : say("before", say(...why));
  return el(
    "li",
    { key: version.id },
    el(
      "span",
      { class: "line" },
      el("b", null, when(time)),
      " ",
      el("span", { class: "small" }, contentsOf(trial), " · ", reason),
    ),
    button(say("restore"), bringBack),
    button(say("openCopy"), copy, { class: "quiet" }),
  );
}

/** @type {(id: string, title: string, items: Content[], none: string) => Content} */
const list = (id, title, items, none) =>
  el(
    "section",
    { id, class: "panel" },
    el("h2", null, title),
    items.length > 0 ? el("ul", { class: "shelf" }, items) : el("p", { class: "small" }, none),
  );

export function trialsView() {
  const own = ownTrials().map(stored =>
    el(
      "li",
      { key: stored.id },
      trialLine(stored),
      button(say("open"), () => openTrial(stored)),
      button(say("removeTrial"), () => remove(stored), { class: "quiet" }),
    ),
  );
  const removed = shelf.trials
    .filter(stored => stored.isRemoved)
    .map(stored =>
      el(
        "li",
        { key: stored.id },
        trialLine(stored),
        button(say("restore"), () => changeShelf(() => note(stored.id, { isRemoved: false }))),
        button(say("erase"), () => askToErase(stored), { class: "quiet" }),
      ),
    );
  const open = state.session;
  const versions = shelf.versions.filter(version => version.trialId === open?.id).map(versionItem);
  return el(
    "div",
    { class: "narrow" },
    el("h1", { tabIndex: -1 }, say("trials")),
    el("p", { class: "lead" }, say("trialsLead")),
    list("own-trials", say("inThisBrowser"), own, say("noTrials")),
    open?.trial.isOwn && list("versions", say("versionsOf", nameOf(open.trial)), versions, say("noVersions")),
    removed.length > 0 && list("removed-trials", say("removedTrials"), removed, ""),
  );
}
