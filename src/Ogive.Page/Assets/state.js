// What this tab has on show. Every view is drawn from it afresh after each change.

export const state = {
  /** @type {Menu | null} The words and the declarations, from Ogive. */
  menu: null,
  language: "en",
  /** @type {Session | null} */
  session: null,
  /** @type {Place} */
  place: { view: "start", step: "", haul: "", section: "study" },
  /** @type {Message | null} */
  message: null,
};

export const redraw = () => void dispatchEvent(new Event("redraw"));

/** The menu, which is loaded before anything is drawn. */
export function menu() {
  if (!state.menu) throw new Error("The menu is not loaded.");
  return state.menu;
}

/** The open trial, within a view that is drawn only when there is one. */
export function session() {
  if (!state.session) throw new Error("No trial is open.");
  return state.session;
}

export const trial = () => session().trial;

/**
 * Some words, with a value in place of each #.
 * @param {string} key
 * @param {...(string | number | undefined)} values
 */
export const say = (key, ...values) => menu().words[key].replaceAll("#", () => String(values.shift() ?? ""));

/** @param {Message | null} message */
export function tell(message) {
  state.message = message;
  redraw();
}

/** @param {string} text */
export const alertUser = text => tell({ text, isProblem: true });

/** @param {ErrorReply} reply */
export const errorOf = reply => (reply.canRetry ? say("offline") : reply.error);

/** @param {Partial<Place>} place */
export function go(place) {
  const isNewView = place.view !== undefined && place.view !== state.place.view;
  state.place = { ...state.place, ...place };
  if (isNewView && state.message?.isProblem) state.message = null;
  if (isNewView && location.hash !== `#${place.view}`) history.pushState(null, "", `#${place.view}`);
  redraw();
  if (!isNewView) return;
  scrollTo(0, 0);
  document.querySelector("h1")?.focus({ preventScroll: true });
}

/** What a browser remembers of small preferences. It may refuse, and they then last only as long as the tab. */
export const preferences = {
  /** @param {string} name */
  get(name, isForTab = false) {
    try {
      return (isForTab ? sessionStorage : localStorage).getItem(name);
    } catch {
      return null;
    }
  },
  /**
   * @param {string} name
   * @param {string} value
   */
  set(name, value, isForTab = false) {
    try {
      (isForTab ? sessionStorage : localStorage).setItem(name, value);
    } catch {
      // The trial's own store says so when nothing can be kept.
    }
  },
};
