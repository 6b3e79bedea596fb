// The working view, and the loop in which the result follows each change.
import { bytesOf } from "./api.js";
import { postWork } from "./requests.js";
import { button, byId, diagram, el, fill } from "./dom.js";
import { canEdit, edit, emptyPanel, filesRow } from "./files.js";
import { applyRemedy, options } from "./form.js";
import { haulsPanel, showAdvice, showHauls } from "./hauls.js";
import { alertUser, analysis, say, state } from "./state.js";
import { sheet } from "./table.js";

/** Cancels the requests under way. A newer change always replaces them. */
let requests = new AbortController();

export function stop() {
  requests.abort();
  requests = new AbortController();
}

const lacksData = () => analysis().files === "required" && state.work.data.length === 0;

export function workView() {
  const { title, files, makesData } = analysis();
  const kinds = makesData ? ["data"] : ["report", "tables", "figures", "study"];
  const data = el("section", { id: "data", className: "panel", hidden: files === "none" });
  const answer = el(
    "section",
    { className: "panel", hidden: lacksData() },
    el(
      "div",
      { className: "row" },
      el("h2", {}, say("result")),
      el(
        "span",
        { id: "busy", className: "row", hidden: true },
        el("progress", { id: "progress", "aria-label": say("working") }),
        button(say("cancel"), cancel, { id: "cancel" }),
      ),
      el(
        "span",
        { id: "downloads", className: "row push", role: "group", "aria-label": say("download") },
        el("span", { className: "small" }, say("download")),
        kinds.map((kind, place) =>
          button(say(kind), () => download(kind), { id: `download-${kind}`, className: place === 0 ? "primary" : "" }),
        ),
      ),
    ),
    el("div", { id: "result", tabIndex: -1, onclick: applyRemedy }),
    el("div", { id: "echo" }),
  );
  fill(data, state.work.data.length > 0 ? filesRow() : emptyPanel());

  // An analysis that needs no data leads with its answer.
  const isOptional = files === "optional" && state.work.data.length === 0;
  return el(
    "div",
    { className: "work" },
    el(
      "div",
      { className: "side" },
      el("div", { className: "title" }, diagram(analysis()), el("h1", { tabIndex: -1 }, title)),
      el("section", { id: "options", className: "panel" }, options()),
      haulsPanel(),
    ),
    el("div", {}, isOptional ? [answer, data] : [data, answer]),
  );
}

/**
 * Posts the work, with a bar and a way to cancel once it has taken long enough to report progress.
 * @template {keyof Routes} Route
 * @param {Route} route
 */
async function send(route) {
  const { signal } = requests;
  const answer = await postWork(route, signal, share => {
    if (signal.aborted) return;
    byId("busy").hidden = false;
    if (share > 0) byId("progress").setAttribute("value", String(share));
    else byId("progress").removeAttribute("value");
  });
  if (answer) byId("busy").hidden = true;
  return answer;
}

export async function run() {
  stop();
  if (!document.getElementById("result") || lacksData()) return;
  byId("result").ariaBusy = "true";
  const answer = await send("analyse");
  if (!answer) return;
  const stands = !("error" in answer);
  const isAnswered = stands || !answer.canRetry;
  if (isAnswered) showData("table" in answer ? answer.table : null, stands);
  showResult(answer);
  await showAdvice(stands, requests.signal);
}

/**
 * @param {Preview | null} table
 * @param {boolean} stands
 */
function showData(table, stands) {
  if (state.work.data.length === 0) return;
  state.table = table;
  fill(
    byId("data"),
    filesRow(table),
    state.work.note && el("div", { className: "small" }, state.work.note),
    table && sheet(table, !stands),
  );
  document.querySelector(".fault")?.scrollIntoView({ block: "nearest" });
  fill(byId("columns"), table?.columns.map(column => el("option", { value: column.value })) ?? []);
  if (table) showHauls(table.hauls);
}

/**
 * Numbers from before a change are never left standing beside an error.
 * @param {Partial<ResultReply & BadInputReply>} answer
 */
function showResult({ html = "", spoken, command, error, line, canRetry }) {
  const result = byId("result");
  const file = state.work.data.find(name => error?.includes(name));
  if (error) {
    fill(
      result,
      el(
        "p",
        { className: "problem", role: "alert" },
        error,
        line && file && canEdit(file) && button(say("repair", line), () => edit(file, line), { id: "repair" }),
        canRetry && button(say("retry"), run, { id: "retry" }),
      ),
    );
  } else {
    // The server escapes all users' text in this markup, and the page's policy would run no script in it anyway.
    result.innerHTML = html;
  }
  result.ariaBusy = "false";
  byId("spoken").textContent = spoken ?? "";
  for (const each of byId("downloads").querySelectorAll("button")) {
    each.disabled = Boolean(error) && each.id !== "download-study";
  }
  fill(
    byId("echo"),
    command && [
      el("p", { className: "small" }, say("command")),
      el(
        "div",
        { className: "row command" },
        el("code", { id: "command" }, command),
        button(say("copy"), () => navigator.clipboard.writeText(command)),
      ),
    ],
  );
}

function cancel() {
  stop();
  byId("busy").hidden = true;
  if (byId("result").ariaBusy === "true") showResult({ error: say("cancelled"), canRetry: true });
}

/** @param {string} kind */
async function download(kind) {
  const file = await send(`download/${kind}`);
  if (!file) return;
  if ("error" in file) return alertUser(file.error);
  alertUser(null);
  const href = URL.createObjectURL(new Blob([bytesOf(file.bytes)]));
  el("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
