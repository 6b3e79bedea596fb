// Requests about the present work, in the present language.
import { request } from "./api.js";
import { analysis, say, state } from "./state.js";

/**
 * @template {keyof Routes} Route
 * @param {Route} route
 * @param {Omit<RequestOptions, "language">} options
 * @returns {Promise<Routes[Route] | ErrorReply>}
 */
async function send(route, options) {
  const answer = (await request(route, { ...options, language: state.language })) ?? { error: say("cancelled") };
  return "canRetry" in answer && state.menu ? { error: say("offline"), canRetry: true } : answer;
}

/**
 * @template {keyof Routes} Route
 * @param {Route} route
 */
export const get = route => send(route, {});

/**
 * @template {keyof Routes} Route
 * @param {Route} route
 * @param {WorkFile[]} files
 */
export const post = (route, files) => send(route, { files });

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
  const answer = await send(route, { work: choices, files: used, signal, onProgress });
  return signal.aborted ? null : answer;
}
