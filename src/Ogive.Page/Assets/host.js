// Carries requests to the server. In ogive.html, Ogive.Browser's module of the same name takes its place.

export const isOneFile = false;

/** @type {Host["assetUrl"]} */
export const assetUrl = name => name;

/** @type {Host["assetText"]} */
export const assetText = name => fetch(name).then(response => response.text());

/** @type {Host["exchange"]} */
export async function exchange({ route, language, upload }, signal, onLine) {
  const options = upload ? { method: "POST", body: formOf(upload) } : {};
  const { body } = await fetch(`api/${route}?lang=${language}`, { ...options, signal });
  const reader = (body ?? new Blob().stream()).pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (let part; !(part = await reader.read()).done;) {
    pending += part.value;
    if (!part.value.includes("\n")) continue;
    const lines = pending.split("\n");
    pending = lines.pop() ?? "";
    for (const line of lines) onLine(line);
  }
}

/** @param {Upload} upload */
function formOf({ work, files }) {
  const form = new FormData();
  form.append("work", work);
  for (const file of files) form.append("file", new Blob([file.bytes]), file.name);
  return form;
}
