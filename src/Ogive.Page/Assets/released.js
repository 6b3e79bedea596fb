// Taking over the one piece of work that the page of the first release stored. Its database is left as it is.
import { addOnce, settled } from "./store.js";
import { newStep, newTrial, recordsOfOff, storedFile } from "./trial.js";
import { checksum, encode } from "./zip.js";

/** That page could edit no more of a file than this, so the rest is known by its length. */
const MOST_CHECKED = 2 ** 21;

export async function adoptReleasedWork() {
  const opening = indexedDB.open("ogive", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("work");
  const database = await settled(opening);
  /** @type {ReleasedWork | undefined} */
  const work = await settled(database.transaction("work").objectStore("work").get("current"));
  database.close();
  if (!work?.analysis) return;
  const { analysis, data, values, precision, note, isOwn } = work;
  const files = work.files.map(({ name, bytes }) => [name, bytes.length, checksum(bytes.subarray(0, MOST_CHECKED))]);
  await addOnce(
    `released-${checksum(encode(JSON.stringify({ ...work, files })))}`,
    newTrial({
      files: work.files.map(storedFile),
      steps: [newStep({ analysis, data, values, precision, note })],
      records: { haul: recordsOfOff(work.off) },
      isOwn,
    }),
  );
}
