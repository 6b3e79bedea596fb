// Answers that follow the work. A view says what it wants each time it is drawn, and is drawn again when that comes.
import { bytesOf, request } from "./api.js";
import { button, el } from "./dom.js";
import { alertUser, errorOf, redraw, say, state } from "./state.js";

/** How long typing must pause before Ogive is asked, in milliseconds. */
const PAUSE = 150;

/** @typedef {{ work?: unknown, files: MarkedFile[] }} Posting */

/** @type {Set<Query<keyof Routes>>} */
const queries = new Set();

/** @template {keyof Routes} Route */
export class Query {
  /** @type {Routes[Route] | ErrorReply | null} The latest answer, which is stale while the query is busy. */
  reply = null;
  isBusy = false;
  isCancelled = false;
  isWanted = false;
  /** @type {number | null} Known once the work has taken a while. */
  progress = null;
  /** @type {string | null} The curves alone, while their intervals are worked out. */
  draft = null;
  #key = "";
  #subject = "";
  #stopper = new AbortController();
  #route;

  /** @param {Route} route */
  constructor(route) {
    this.#route = route;
    queries.add(this);
  }

  /**
   * @param {Posting} posting
   * @param {string} subject What the answer is about. One about something else is not shown even for a moment.
   */
  follow(posting, subject) {
    this.isWanted = true;
    const marks = posting.files.map(file => [file.name, file.mark]);
    const key = JSON.stringify([subject, state.language, posting.work, marks]);
    if (key === this.#key) return this;
    const isInFlow = this.isBusy || document.activeElement?.matches("input[type=text], textarea");
    this.stop();
    if (subject !== this.#subject) this.reply = null;
    [this.#key, this.#subject, this.isBusy, this.isCancelled] = [key, subject, true, false];
    const { signal } = this.#stopper;
    setTimeout(() => signal.aborted || this.#ask(posting, signal), isInFlow ? PAUSE : 0);
    return this;
  }

  /**
   * @param {Posting} posting
   * @param {AbortSignal} signal
   */
  async #ask(posting, signal) {
    const reply = await request(this.#route, {
      ...posting,
      language: state.language,
      signal,
      onDraft: html => (this.draft = html),
      onProgress: share => {
        this.progress = share;
        redraw();
      },
    });
    if (!reply) return;
    [this.reply, this.isBusy, this.progress, this.draft] = [reply, false, null, null];
    redraw();
  }

  /** @param {string} subject */
  isAbout(subject) {
    return subject === this.#subject;
  }

  stop() {
    if (this.isBusy) this.#key = "";
    this.#stopper.abort();
    [this.#stopper, this.isBusy, this.progress, this.draft] = [new AbortController(), false, null, null];
  }

  cancel() {
    const key = this.#key;
    this.stop();
    [this.#key, this.isCancelled] = [key, true];
    redraw();
  }

  retry() {
    this.#key = "";
    redraw();
  }
}

/** Ends the requests that the view just drawn did not ask for. */
export function stopUnwanted() {
  for (const query of queries) {
    if (!query.isWanted && query.isBusy) query.stop();
    query.isWanted = false;
  }
}

/**
 * @param {number} share
 * @param {() => void} cancel
 */
export const progressBar = (share, cancel, id = "cancel") =>
  el(
    "span",
    { class: "row" },
    el("progress", { key: String(share > 0), value: share > 0 ? share : undefined, "aria-label": say("working") }),
    button(say("cancel"), cancel, { id }),
  );

/** @type {{ share: number | null, stopper: AbortController } | null} What a button has asked for. */
let errand = null;

/** The progress of what a button has asked for, once it has taken a while. */
export const errandBar = () =>
  typeof errand?.share === "number" &&
  el(
    "div",
    { class: "toast" },
    say("working"),
    progressBar(errand.share, () => errand?.stopper.abort(), "cancel-errand"),
  );

/**
 * Asks once. An error is shown, and gives null as cancelling does.
 * @template {keyof Routes} Route
 * @param {Route} route
 * @param {{ work?: unknown, files?: WorkFile[] }} posting
 * @param {(text: string) => string} reword
 * @returns {Promise<Routes[Route] | null>}
 */
export async function send(route, posting = {}, reword = text => text) {
  /** @type {NonNullable<typeof errand>} */
  const mine = (errand = { share: null, stopper: new AbortController() });
  const reply = await request(route, {
    ...posting,
    language: state.language,
    signal: mine.stopper.signal,
    onProgress: share => {
      mine.share = share;
      redraw();
    },
  });
  if (errand === mine) errand = null;
  redraw();
  if (!reply || !("error" in reply)) return /** @type {Routes[Route] | null} */ (reply);
  alertUser(reword(errorOf(reply)));
  return null;
}

/**
 * @param {FileReply} file
 * @returns {WorkFile}
 */
export const fileOf = ({ name, bytes }) => ({ name, bytes: bytesOf(bytes) });
