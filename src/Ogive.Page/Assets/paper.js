// Showing and printing the documents that Ogive writes.
import { parse } from "./dom.js";

/**
 * Puts a document in a blank frame. The page's policy forbids styles in markup, so they go in as a sheet.
 * @param {HTMLIFrameElement} frame
 * @param {string} html
 */
export function fillFrame(frame, html) {
  const view = /** @type {(Window & typeof globalThis) | null} */ (frame.contentWindow);
  if (!view) return;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(/<style>(.*?)<\/style>/s.exec(html)?.[1] ?? "");
  const { document } = view;
  document.adoptedStyleSheets = [sheet];
  document.documentElement.lang = /<html lang="(\w+)"/.exec(html)?.[1] ?? "";
  document.title = parse(/<title>(.*?)<\/title>/s.exec(html)?.[1] ?? "").content.textContent;
  document.body.replaceChildren(parse(html.slice(html.indexOf("<body"))).content);

  // The frame has the page's address, where a link to a chapter would load the page again.
  document.onclick = event => {
    const link = event.target instanceof view.Element && event.target.closest("a");
    if (!link) return;
    event.preventDefault();
    document.getElementById(link.hash.slice(1))?.scrollIntoView();
  };
}

/** @param {string} html */
export function print(html) {
  document.getElementById("printed")?.remove();
  const frame = Object.assign(document.createElement("iframe"), { id: "printed", className: "unseen", inert: true });
  frame.onload = () => {
    fillFrame(frame, html);
    frame.contentWindow?.print();
  };
  document.body.append(frame);
}
