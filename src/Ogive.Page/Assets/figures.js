// Taking a figure away as a picture.
import { download } from "./dom.js";
import { alertUser, say, tell } from "./state.js";
import { crc32, encode } from "./zip.js";

const DOTS_AN_INCH = 600;

/** The width of a figure that states none: two columns of a journal. */
const USUAL_MILLIMETRES = 170;

/** @param {DocumentFragment} result */
export function addFigureButtons(result) {
  for (const caption of result.querySelectorAll("figure:has(> svg) figcaption")) {
    const tools = Object.assign(document.createElement("span"), { className: "figure-tools" });
    for (const action of ["savePng", "copyFigure"]) {
      const control = Object.assign(document.createElement("button"), { type: "button", className: "quiet" });
      control.textContent = say(action);
      control.ariaLabel = `${say(action)}, ${caption.querySelector("b")?.textContent ?? ""}`;
      control.dataset.action = action;
      tools.append(control);
    }
    caption.append(tools);
  }
}

/**
 * The figure in its print colours, on white.
 * @param {SVGSVGElement} svg
 */
async function picture(svg) {
  const millimetres = Number(/^([\d.]+)mm$/.exec(svg.getAttribute("width") ?? "")?.[1] ?? USUAL_MILLIMETRES);
  const width = Math.round((millimetres / 25.4) * DOTS_AN_INCH);
  const height = Math.round((width * svg.viewBox.baseVal.height) / svg.viewBox.baseVal.width);
  const image = new Image(width, height);
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser gives no canvas.");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  return withResolution(new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()));
}

/**
 * Adds the chunk from which a word processor or a journal takes the picture's size, after the header's.
 * @param {Uint8Array<ArrayBuffer>} png
 */
function withResolution(png) {
  const HEADER = 33;
  const chunk = Uint8Array.of(0, 0, 0, 9, ...encode("pHYs"), ...Array(8).fill(0), 1, 0, 0, 0, 0);
  const fields = new DataView(chunk.buffer);
  for (const at of [8, 12]) fields.setUint32(at, Math.round(DOTS_AN_INCH / 0.0254));
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));
  return new Blob([png.subarray(0, HEADER), chunk, png.subarray(HEADER)], { type: "image/png" });
}

/** @param {HTMLButtonElement} control */
export async function actOnFigure(control) {
  const [figure, action] = [control.closest("figure"), control.dataset.action];
  const svg = figure?.querySelector("svg");
  if (!svg || !action) return;
  try {
    if (action === "savePng") return download(`${figure?.dataset.name}.png`, await picture(svg));
    await navigator.clipboard.write([new ClipboardItem({ "image/png": picture(svg) })]);
    tell({ text: say("figureCopied") });
  } catch {
    alertUser(say("figureFailed"));
  }
}
