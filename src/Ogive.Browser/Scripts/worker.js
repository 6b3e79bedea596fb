// Starts .NET from the bytes that the page hands over, then answers the page's requests one at a time.
// It is a classic script, as a page opened from disk cannot start a module as a worker.

/** @param {WorkerNews} news */
const send = news => postMessage(news);

/** @param {string} base64 */
function bytesOf(base64) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** @param {string} packed */
function unpack(packed) {
  const bytes = new Response(bytesOf(packed)).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
}

/** @param {Runtime} runtime */
async function start({ packed }) {
  /** @type {Record<string, string>} */
  const files = JSON.parse(packed);
  /** @type {Record<string, string>} */
  const scripts = {};
  for (const name of Object.keys(files).filter(name => name.endsWith(".js"))) {
    // The runtime wants an address to resolve names against, though nothing is ever fetched from it.
    const code = (await unpack(files[name]).text()).replaceAll("import.meta.url", `"file:///${name}"`);
    scripts[name] = `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;
  }

  /**
   * @param {string} _kind
   * @param {string} name
   */
  const load = (_kind, name) => scripts[name] ?? Promise.resolve(unpack(files[name]));

  // Without this, the runtime takes any worker for one of its own threads.
  Object.assign(globalThis, { dotnetSidecar: true });
  const { dotnet } = await import(scripts["dotnet.js"]);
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
