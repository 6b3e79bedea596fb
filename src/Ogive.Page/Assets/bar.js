// What surrounds every view: the way to the others, undoing, whether the work is safe, and messages.
import { assetUrl } from "./api.js";
import { isOnDisk, save } from "./disk.js";
import { button, el, focusOn, icon, iconButton } from "./dom.js";
import { errandBar } from "./query.js";
import { isStored, retrace } from "./session.js";
import { say, state, tell } from "./state.js";
import { nameOf } from "./trial.js";

/** @type {ViewName[]} */
export const TRIAL_VIEWS = ["hauls", "work", "records", "report"];

/** @type {(view: ViewName, label: Content, className?: string) => Content} */
const link = (view, label, className) =>
  el(
    "a",
    {
      id: `to-${view}`,
      href: `#${view}`,
      class: className,
      "aria-current": state.place.view === view ? "page" : undefined,
    },
    label,
  );

/**
 * @param {Session} open
 * @returns {[kind: string, words: string]}
 */
function safety(open) {
  const { disk, diskTrouble, trial } = open;
  if (isOnDisk(open)) return ["safe", say("onDisk", disk?.name)];
  if (diskTrouble) return ["unsafe", say(diskTrouble, disk?.name)];
  if (open.isStoreFailing) return ["unsafe", say("notSaved")];
  if (disk?.handle) return ["busy", say("savingTo", disk.name)];
  return trial.isOwn ? ["kept", disk ? say("changedSince", disk.name) : say("inBrowser")] : ["busy", ""];
}

/** @param {Session} open */
function trialBar(open) {
  const [kind, words] = safety(open);
  const views = TRIAL_VIEWS.filter(view => view !== "hauls" || open.trial.book);
  const labels = { hauls: say("hauls"), work: say("analyses"), records: say("records"), report: say("report") };
  return el(
    "div",
    { class: "trial-bar" },
    el(
      "nav",
      { "aria-label": say("thisTrial") },
      views.map(view => link(view, labels[/** @type {keyof typeof labels} */ (view)])),
    ),
    el(
      "span",
      { id: "safety", class: `safety ${kind}`, title: words, "data-stored": String(isStored()) },
      kind === "safe" ? icon("done") : kind !== "busy" && icon("warning"),
      el("span", null, words),
    ),
    button(say("save"), save, { id: "save", class: kind === "kept" || kind === "unsafe" ? "urgent" : undefined }),
    iconButton("undo", say("undo"), () => retrace("undo"), { id: "undo", disabled: open.undo.length === 0 }),
    iconButton("redo", say("redo"), () => retrace("redo"), { id: "redo", disabled: open.redo.length === 0 }),
  );
}

/**
 * @param {(language: string) => unknown} setLanguage
 * @param {() => unknown} toggleTheme
 */
export function bar(setLanguage, toggleTheme) {
  const [open, other] = [state.session, state.language === "fr" ? "en" : "fr"];
  const isInTrial = open !== null && TRIAL_VIEWS.includes(state.place.view);
  return [
    el(
      "div",
      { class: "top-bar" },
      state.place.view === "work" && button(say("skip"), () => focusOn("result"), { class: "skip" }),
      link("start", [el("img", { src: assetUrl("icon.svg"), alt: "", width: 26, height: 26 }), "Ogive"], "brand"),
      open &&
        el("a", { id: "trial-name", class: "name", href: open.trial.book ? "#hauls" : "#work" }, nameOf(open.trial)),
      el(
        "span",
        { class: "row push" },
        link("trials", say("trials")),
        link("help", say("help")),
        button(say("otherLanguage"), () => setLanguage(other), { id: "language", lang: other, class: "quiet" }),
        iconButton("theme", say("theme"), toggleTheme, { id: "theme" }),
      ),
    ),
    isInTrial && trialBar(open),
  ];
}

export function messages() {
  const { message } = state;
  const toast =
    message &&
    el(
      "div",
      { id: "message", class: message.isProblem ? "toast failed" : "toast" },
      el("span", { role: message.isProblem ? "alert" : undefined }, message.text),
      message.canUndo && button(say("undo"), () => retrace("undo"), { id: "undo-loss" }),
      iconButton("close", say("close"), () => tell(null)),
    );
  return [el("div", { "aria-live": "polite" }, toast), errandBar()];
}
