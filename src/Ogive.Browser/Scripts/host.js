// In ogive.html this takes the place of the page's own host.js, and carries requests to workers that run Ogive.

/** A second worker keeps short requests from waiting for a long one. Each holds a runtime of its own. */
const mostWorkers = 2;

/** The milliseconds that a request waits for a busy worker before another is started. */
const patience = 1000;

/** The milliseconds that a cancelled request has to stop by itself, which keeps its worker warm. */
const grace = 4000;

/** @param {string} id */
const embedded = id => document.getElementById(id)?.textContent ?? "";

/** @type {Parts} */
const { assets, menus, worker: workerCode } = JSON.parse(embedded("ogive-parts"));
const workerUrl = URL.createObjectURL(new Blob([workerCode], { type: "text/javascript" }));
const newTicket = () => URL.createObjectURL(new Blob(["wanted"]));

/** A ticket that is never revoked, by which a worker can tell whether it is able to check tickets at all. */
const control = newTicket();

/** @type {Set<Engine>} */
const engines = new Set();

/** @type {Job[]} */
let waiting = [];
let helpTimer = 0;

export const isOneFile = true;

/** @type {Host["assetUrl"]} */
export const assetUrl = name => `data:image/svg+xml,${encodeURIComponent(assets[name])}`;

/** @type {Host["assetText"]} */
export const assetText = async name => assets[name];

/** @type {Host["exchange"]} */
export const exchange = (request, signal, onLine) =>
  new Promise(end => {
    if (signal?.aborted) return end();
    if (request.route === "catalog") {
      onLine(JSON.stringify(menus[request.language] ?? menus.en));
      return end();
    }
    const job = { request, onLine, end, ticket: newTicket() };
    signal?.addEventListener("abort", () => cancel(job), { once: true });
    waiting.push(job);
    assign();
  });

function assign() {
  if (engines.size === 0) startEngine();
  for (const engine of engines) {
    if (!engine.isReady || engine.job) continue;
    const job = (engine.job = waiting.shift());
    if (job) engine.worker.postMessage({ request: job.request, ticket: job.ticket, control });
  }
  clearTimeout(helpTimer);
  const needsHelp = waiting.length > 0 && engines.size < mostWorkers && [...engines].every(engine => engine.isReady);
  if (needsHelp) helpTimer = setTimeout(startEngine, patience);
}

function startEngine() {
  /** @type {Engine} */
  const engine = { worker: new Worker(workerUrl), isReady: false };
  engines.add(engine);
  engine.worker.onerror = event => fail(engine, event.message);
  engine.worker.onmessage = (/** @type {MessageEvent<WorkerNews>} */ { data }) => {
    if ("line" in data) return engine.job?.onLine(data.line);
    if ("failure" in data) return fail(engine, data.failure);
    if (engine.job) finish(engine.job);
    Object.assign(engine, { isReady: true, job: undefined });
    assign();
  };
  engine.worker.postMessage({ packed: embedded("ogive-runtime") });
}

/** @param {Job} job */
function finish(job) {
  URL.revokeObjectURL(job.ticket);
  waiting = waiting.filter(other => other !== job);
  job.end();
}

/** @param {Job} job */
function cancel(job) {
  finish(job);
  setTimeout(() => {
    const stuck = [...engines].find(engine => engine.job === job);
    if (!stuck) return;
    discard(stuck);
    assign();
  }, grace);
}

/** @param {Engine} engine */
function discard(engine) {
  engine.worker.terminate();
  engines.delete(engine);
}

/**
 * A worker that fails at its work takes only that request with it. If none can even start, no request can be answered.
 * @param {Engine} engine
 * @param {string} cause
 */
function fail(engine, cause) {
  discard(engine);
  const lost = engine.job ? [engine.job] : engines.size === 0 ? waiting : [];
  const words = engine.isReady ? stopped : cannotStart;
  for (const job of lost) {
    job.onLine(JSON.stringify({ error: `${job.request.language === "fr" ? words.fr : words.en} (${cause})` }));
    finish(job);
  }
  if (engine.isReady) assign();
}

const stopped = {
  en: "The browser stopped this analysis, perhaps for want of memory. Use fewer data, or the ogive command.",
  fr: "Le navigateur a arrêté l’analyse, peut-être faute de mémoire. Réduisez les données, ou utilisez la commande.",
};

const cannotStart = {
  en: "Ogive could not start. It needs a browser from 2024 or later, with WebAssembly allowed.",
  fr: "Ogive n’a pas pu démarrer. Il lui faut un navigateur de 2024 ou plus récent, où WebAssembly est permis.",
};

startEngine();
