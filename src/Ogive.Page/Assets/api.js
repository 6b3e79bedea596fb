// Requests to the server. Each resolves to its answer, which has an "error" when there is something to tell the user.
import { analysis, say, state } from "./state.js";

const address = route => `api/${route}?lang=${state.language}`;

export const bytesOf = base64 => Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));

export const get = route => request(route, {});

export function post(route, files, work, signal, onProgress) {
  const body = new FormData();
  if (work) body.append("work", JSON.stringify(work));
  for (const file of files) body.append("file", new Blob([file.bytes]), file.name);
  return request(route, { method: "POST", body, signal }, onProgress);
}

/** Posts the present work, with only the files that it uses. */
export function postWork(route, signal, onProgress) {
  const { values, off, precision, files } = state.work;
  const data = analysis().files === "none" ? [] : state.work.data;
  const named = [...data, ...Object.values(values)];
  return post(
    route,
    files.filter(file => named.includes(file.name)),
    { analysis: state.work.analysis, data, values, off, precision },
    signal,
    onProgress,
  );
}

/** The answer is lines of JSON: any number with the progress, then the last. It is null if the request was cancelled. */
async function request(route, options, onProgress) {
  try {
    const reader = (await fetch(address(route), options)).body.pipeThrough(new TextDecoderStream()).getReader();
    let pending = "";
    for (let part; !(part = await reader.read()).done;) {
      pending += part.value;
      if (!part.value.includes("\n")) continue;
      const lines = pending.split("\n");
      pending = lines.pop();
      for (const message of lines.map(line => JSON.parse(line))) {
        if (!("progress" in message)) return options.signal?.aborted ? null : message;
        onProgress?.(message.progress);
      }
    }
  } catch {
    // A request that ends without its last line was cancelled, or has lost its server.
  }
  return options.signal?.aborted
    ? null
    : { error: state.menu ? say("offline") : "Ogive is not running. / Ogive est arrêté.", canRetry: true };
}
