// Starts the page, and switches between the questions and the work.
import { assetText, assetUrl } from "./api.js";
import { get } from "./requests.js";
import { button, byId, el, fill, pickFiles } from "./dom.js";
import { watchDrops } from "./files.js";
import { options } from "./form.js";
import { openStudy, startView } from "./start.js";
import { alertUser, analysis, chosenAnalysis, restore, say, state } from "./state.js";
import { watchPlots } from "./tooltip.js";
import { run, stop, workView } from "./work.js";

const isAtWork = () => location.hash === "#work" && chosenAnalysis() !== undefined;

function bar() {
  return [
    isAtWork() && button(say("skip"), () => byId("result").focus(), { className: "skip" }),
    el(
      "a",
      { className: "brand", href: "#start" },
      el("img", { src: assetUrl("icon.svg"), alt: "", width: 26, height: 26 }),
      "Ogive",
    ),
    isAtWork() && el("a", { href: "#start" }, say("home")),
    button(say("openStudy"), async () => openStudy(await pickFiles()), { id: "open-study", className: "push" }),
    button(say("otherLanguage"), () => setLanguage(otherLanguage()), { id: "language", lang: otherLanguage() }),
    button("◐", () => setTheme(document.documentElement.dataset.theme === "dark" ? "light" : "dark"), {
      id: "theme",
      "aria-label": say("theme"),
      title: say("theme"),
    }),
  ];
}

const otherLanguage = () => (state.language === "fr" ? "en" : "fr");

function draw() {
  stop();
  fill(byId("bar"), bar());
  fill(byId("main"), isAtWork() ? workView() : startView());
  document.title = isAtWork() ? `${analysis().title} · Ogive` : "Ogive";
  if (isAtWork()) run();
}

/** @param {string} language */
async function loadMenu(language) {
  const before = state.language;
  state.language = language;
  const menu = await get("catalog");
  alertUser("error" in menu ? menu.error : null);
  if ("error" in menu) state.language = before;
  else state.menu = menu;
  document.documentElement.lang = state.language;
  return !("error" in menu);
}

/** @param {string} language */
async function setLanguage(language) {
  if (!(await loadMenu(language))) return;
  localStorage.setItem("language", language);
  draw();
}

/** @param {"light" | "dark"} theme */
function setTheme(theme) {
  localStorage.setItem("theme", theme);
  document.documentElement.dataset.theme = theme;
}

document.documentElement.dataset.theme =
  localStorage.getItem("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
const asked = new URLSearchParams(location.search).get("lang");
if (asked) localStorage.setItem("language", asked);
const diagrams = assetText("diagrams.svg");
if (await loadMenu((localStorage.getItem("language") ?? navigator.language).startsWith("fr") ? "fr" : "en")) {
  byId("diagrams").innerHTML = await diagrams;
  await restore();
  history.replaceState(null, "", location.pathname + (location.hash || (chosenAnalysis() ? "#work" : "#start")));
  addEventListener("hashchange", () => {
    draw();
    scrollTo(0, 0);
    document.querySelector("h1")?.focus({ preventScroll: true });
  });
  addEventListener("work", ({ detail }) => {
    if (detail.redraw === "options") fill(byId("options"), options());
    (detail.redraw === "view" ? draw : run)();
  });
  watchDrops(isAtWork);
  watchPlots();
  draw();
}
