// Taking one figure away, as the command would write it.
import { download } from "./dom.js";
import { fileOf, send } from "./query.js";
import { reworded } from "./remedies.js";
import { analysisPosting } from "./result.js";
import { alertUser, say, tell } from "./state.js";

const FORMATS = ["png", "pdf", "svg"];

/** @param {DocumentFragment} result */
export function addFigureButtons(result) {
  result.querySelectorAll("figcaption").forEach((caption, place) => {
    const tools = Object.assign(document.createElement("span"), { className: "figure-tools" });
    for (const action of ["copy", ...FORMATS]) {
      const control = Object.assign(document.createElement("button"), { type: "button", className: "quiet" });
      const label = action === "copy" ? say("copyFigure") : say("saveFigure", action.toUpperCase());
      control.textContent = action === "copy" || action === FORMATS[0] ? label : action.toUpperCase();
      control.ariaLabel = `${label}, ${caption.querySelector("b")?.textContent ?? ""}`;
      Object.assign(control.dataset, { action, place });
      tools.append(control);
    }
    caption.append(tools);
  });
}

/** @param {HTMLButtonElement} control */
export async function actOnFigure({ dataset: { action, place } }) {
  if (!action) return;
  const asked = send(`figure/${Number(place)}/${action === "copy" ? "png" : action}`, analysisPosting(), reworded);
  if (action !== "copy") return asked.then(reply => reply && download(reply.name, fileOf(reply).bytes));

  // A browser lets the clipboard be written only during the click, so it is given the picture to come.
  const picture = asked.then(reply =>
    reply ? new Blob([fileOf(reply).bytes], { type: "image/png" }) : Promise.reject(),
  );
  try {
    await navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
    tell({ text: say("figureCopied") });
  } catch {
    await picture.then(
      () => alertUser(say("figureFailed")),
      () => {},
    );
  }
}
