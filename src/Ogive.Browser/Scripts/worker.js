// Starts .NET from the bytes that the page hands over, then answers the page's requests one at a time.
// It is a classic script, as a page opened from disk cannot start a module as a worker.

/** @param {WorkerNews} news */
const send = news => postMessage(news);

/**
 * The runtime's files by name.
 * @param {Runtime} runtime
 */
async function unpack({ sizes, packed }) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const all = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  /** @type {Map<string, Uint8Array<ArrayBuffer>>} */
  const files = new Map();
  let offset = 0;
  for (const [name, size] of Object.entries(sizes)) {
    files.set(name, new Uint8Array(all, offset, size));
    offset += size;
  }
  return files;
}

/** @param {Runtime} runtime */
async function start(runtime) {
  const files = await unpack(runtime);
  /** @param {string} name */
  function scriptUrl(name) {
    // The runtime wants an address to resolve names against, though nothing is ever fetched from it.
    const code = new TextDecoder().decode(files.get(name)).replaceAll("import.meta.url", `"file:///${name}"`);
    return `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;
  }

  /**
   * @param {string} kind
   * @param {string} name
   */
  function load(kind, name) {
    if (kind === "dotnetjs") return scriptUrl(name);
    return Promise.resolve(new Response(files.get(name), { headers: { "Content-Type": "application/wasm" } }));
  }

  // Without this, the runtime takes any worker for one of its own threads.
  Object.assign(globalThis, { dotnetSidecar: true });
  const { dotnet } = await import(scriptUrl("dotnet.js"));
  const started = await dotnet.withResourceLoader(load).create();
  return (await started.getAssemblyExports("Ogive.Browser")).Ogive.Browser.Worker;
}

/**
 * A busy worker gets no messages, and a page opened from disk can share no memory with it. So the page cancels a
 * request by revoking the address of a blob, which can be looked up without waiting.
 * @param {string} ticket
 */
function isValid(ticket) {
  try {
    const lookUp = new XMLHttpRequest();
    lookUp.open("GET", ticket, false);
    lookUp.responseType = "text";
    lookUp.send();
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {WorkerExports} ogive
 * @param {WorkerOrder} order
 */
function answer(ogive, { request: { route, language, upload }, ticket, control }) {
  const files = upload?.files ?? [];
  const sizes = files.map(file => file.bytes.length);
  const bytes = new Uint8Array(sizes.reduce((sum, size) => sum + size, 0));
  let offset = 0;
  for (const file of files) {
    bytes.set(file.bytes, offset);
    offset += file.bytes.length;
  }
  const names = files.map(file => file.name);
  return ogive.Answer(route, language, upload?.work ?? null, names, sizes, bytes, line => {
    send({ line });
    return isValid(ticket) || !isValid(control);
  });
}

/** @type {WorkerExports} */
let ogive;

addEventListener("message", async (/** @type {MessageEvent<Runtime | WorkerOrder>} */ { data }) => {
  try {
    if ("packed" in data) ogive = await start(data);
    else send({ line: answer(ogive, data) });
    send({ isIdle: true });
  } catch (error) {
    send({ failure: String(error) });
  }
});
