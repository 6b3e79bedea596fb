// Starts the page, and draws the view that its address names.
import { assetText, request } from "./api.js";
import { TRIAL_VIEWS, bar, messages } from "./bar.js";
import { save, watchDisk } from "./disk.js";
import { byId, draw, el, narrow } from "./dom.js";
import { watchDrops } from "./files.js";
import { helpView } from "./help.js";
import { logbookView } from "./logbook.js";
import { stopUnwanted } from "./query.js";
import { recordsView } from "./records.js";
import { adoptReleasedWork } from "./released.js";
import { reportView } from "./report.js";
import { openStored, retrace, watchTabs } from "./session.js";
import { startView } from "./start.js";
import { alertUser, errorOf, go, preferences, redraw, say, state } from "./state.js";
import { watchTables } from "./tables.js";
import { watchPlots } from "./tooltip.js";
import { nameOf } from "./trial.js";
import { firstView, refreshShelf, shelf, tidyShelf, trialsView } from "./trials.js";
import { workView } from "./work.js";

/** @type {Record<ViewName, () => Content>} */
const VIEWS = {
  start: startView,
  hauls: logbookView,
  work: workView,
  records: recordsView,
  report: reportView,
  trials: trialsView,
  help: helpView,
};

/**
 * The nearest view to one that was asked for, that there is something to show in.
 * @param {string} name
 * @returns {ViewName}
 */
function possible(name) {
  const view = /** @type {ViewName} */ (Object.hasOwn(VIEWS, name) ? name : "start");
  if (!state.session) return TRIAL_VIEWS.includes(view) ? "start" : view;
  return view === "hauls" ? firstView(state.session.trial) : view;
}

const showsShelf = () => state.place.view === "start" || state.place.view === "trials";

/** A fault in one view must leave the way open to saving, undoing and the other trials. */
function viewOrFault() {
  try {
    return VIEWS[state.place.view]();
  } catch (error) {
    reportError(error);
    return el("p", { class: "problem", role: "alert" }, say("viewFailed", String(error)));
  }
}

let drawn = "";

function drawPage() {
  const view = possible(state.place.view);
  state.place = { ...state.place, view };
  draw(byId("bar"), bar(setLanguage, toggleTheme));
  draw(byId("main"), el("div", { key: `${view} ${state.session?.id}` }, viewOrFault()));
  draw(byId("messages"), messages());
  stopUnwanted();
  document.title = state.session && TRIAL_VIEWS.includes(view) ? `${nameOf(state.session.trial)} · Ogive` : "Ogive";
  if (drawn !== view && showsShelf()) refreshShelf();
  drawn = view;
}

/** @param {string} language */
async function loadMenu(language) {
  const reply = await request("catalog", { language });
  if (!reply || "error" in reply) return reply;
  Object.assign(state, { menu: reply, language });
  document.documentElement.lang = language;
  return null;
}

/** @param {string} language */
async function setLanguage(language) {
  const failure = await loadMenu(language);
  if (failure) return alertUser(errorOf(failure));
  preferences.set("language", language);
  state.message = null;
  redraw();
}

function toggleTheme() {
  const { dataset } = document.documentElement;
  preferences.set("theme", (dataset.theme = dataset.theme === "dark" ? "light" : "dark"));
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  const isInTrial = state.session !== null && TRIAL_VIEWS.includes(state.place.view);
  if (!isInTrial || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  const key = event.key.toLowerCase();

  // What is typed beside an error is not in the trial yet, so the browser undoes that.
  const isOutside = event.target instanceof HTMLInputElement && event.target.closest(".remedies") !== null;
  if (key === "s") save();
  else if ((key === "z" || key === "y") && !isOutside) retrace(key === "y" || event.shiftKey ? "redo" : "undo");
  else return;
  event.preventDefault();
}

/** Opens the trial that this tab had before a reload, or else the latest. */
async function resume() {
  await adoptReleasedWork();
  await refreshShelf();
  const kept = shelf.trials.filter(stored => !stored.isRemoved);
  const stored =
    kept.find(({ id }) => id === preferences.get("trial", true)) ?? kept.find(({ trial }) => trial.isOwn) ?? kept[0];
  if (stored) await openStored(stored);
  tidyShelf().catch(() => {});
}

async function start() {
  const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
  document.documentElement.dataset.theme = preferences.get("theme") ?? (isDark ? "dark" : "light");
  const asked = new URLSearchParams(location.search).get("lang");
  if (asked) preferences.set("language", asked);
  const language = (asked ?? preferences.get("language") ?? navigator.language).startsWith("fr") ? "fr" : "en";
  const [failure, diagrams] = await Promise.all([loadMenu(language), assetText("diagrams.svg")]);
  if (failure) return void (byId("main").textContent = failure.error);
  byId("diagrams").innerHTML = diagrams;
  watchDisk();
  await resume().catch(() => (state.message = { text: say("notSaved"), isProblem: true }));
  const place = preferences.get("place", true);
  if (place) state.place = { ...state.place, ...JSON.parse(place) };
  state.place.view = possible(location.hash.slice(1) || "hauls");
  history.replaceState(null, "", `${location.pathname}#${state.place.view}`);
  addEventListener("hashchange", () => go({ view: possible(location.hash.slice(1)) }));
  addEventListener("pagehide", () => preferences.set("place", JSON.stringify(state.place), true));
  addEventListener("redraw", drawPage);
  addEventListener("keydown", shortcut);
  watchTabs(() => {
    // The tab that made a change may be closed before it has written the file.
    dispatchEvent(new Event("edited"));
    if (showsShelf()) refreshShelf();
  });
  narrow.onchange = redraw;
  watchDrops();
  watchPlots();
  watchTables();
  byId("main").replaceChildren();
  drawPage();
}

await start();
