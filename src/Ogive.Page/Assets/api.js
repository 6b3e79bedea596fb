// The page's one way to Ogive, whether that is a server or runs in the page itself.
import { exchange } from "./host.js";

export { assetText, assetUrl, isOneFile } from "./host.js";

/** @param {string} base64 */
export const bytesOf = base64 => Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));

/**
 * The answer has an "error" when there is something to tell the user, and is null only if the request was cancelled.
 * @template {keyof Routes} Route
 * @param {Route} route
 * @param {RequestOptions} options
 * @returns {Promise<Routes[Route] | ErrorReply | null>}
 */
export async function request(route, { language, work, files, signal, onProgress, onDraft }) {
  const isPosted = work !== undefined || files !== undefined;
  const upload = isPosted ? { work: JSON.stringify(work) ?? "", files: files ?? [] } : null;
  /** @type {Routes[Route] | ErrorReply} */
  let answer = { error: "Ogive is not running. / Ogive est arrêté.", canRetry: true };
  /** @param {string} line */
  function receive(line) {
    if (signal?.aborted) return;
    /** @type {ProgressReply | Routes[Route] | ErrorReply} */
    const message = JSON.parse(line);
    if (!("progress" in message)) return void (answer = message);
    if (message.draft) onDraft?.(message.draft);
    onProgress?.(message.progress);
  }

  // A request that ends without its last line was cancelled, or has lost its server.
  await exchange({ route, language, upload }, signal, receive).catch(() => {});
  return signal?.aborted ? null : answer;
}
