// Requests to the server. Each resolves to its answer, which has an "error" when there is something to tell the user.
import { analysis, say, state } from "./state.js";

/** @param {string} route */
const address = route => `api/${route}?lang=${state.language}`;

/** @param {string} base64 */
export const bytesOf = base64 => Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));

/**
 * @template {keyof Routes} Route
 * @param {Route} route
 */
export const get = route => request(route, {});

/**
 * @template {keyof Routes} Route
 * @param {Route} route
 * @param {WorkFile[]} files
 */
export const post = (route, files) => request(route, posting(files));

/**
 * @param {WorkFile[]} files
 * @param {Choices} [choices]
 */
function posting(files, choices) {
  const body = new FormData();
  if (choices) body.append("work", JSON.stringify(choices));
  for (const file of files) body.append("file", new Blob([file.bytes]), file.name);
  return { method: "POST", body };
}

/**
 * Posts the present work, with only the files that it uses. The answer is null if the request was cancelled.
 * @template {keyof Routes} Route
 * @param {Route} route
 * @param {AbortSignal} signal
 * @param {(share: number) => void} [onProgress]
 */
export async function postWork(route, signal, onProgress) {
  const { values, off, precision, files } = state.work;
  const data = analysis().files === "none" ? [] : state.work.data;
  const named = [...data, ...Object.values(values)];
  const used = files.filter(file => named.includes(file.name));
  const choices = { analysis: analysis().name, data, values, off, precision };
  const answer = await request(route, { ...posting(used, choices), signal }, onProgress);
  return signal.aborted ? null : answer;
}

/**
 * The answer is lines of JSON: any number with the progress, then the last.
 * @template {keyof Routes} Route
 * @param {Route} route
 * @param {RequestInit} options
 * @param {(share: number) => void} [onProgress]
 * @returns {Promise<Routes[Route] | ErrorReply>}
 */
async function request(route, options, onProgress) {
  try {
    const { body } = await fetch(address(route), options);
    const reader = (body ?? new Blob().stream()).pipeThrough(new TextDecoderStream()).getReader();
    let pending = "";
    for (let part; !(part = await reader.read()).done;) {
      pending += part.value;
      if (!part.value.includes("\n")) continue;
      const lines = pending.split("\n");
      pending = lines.pop() ?? "";
      for (const line of lines) {
        /** @type {ProgressReply | Routes[Route] | ErrorReply} */
        const message = JSON.parse(line);
        if (!("progress" in message)) return message;
        onProgress?.(message.progress);
      }
    }
  } catch {
    // A request that ends without its last line was cancelled, or has lost its server.
  }
  return { error: state.menu ? say("offline") : "Ogive is not running. / Ogive est arrêté.", canRetry: true };
}
