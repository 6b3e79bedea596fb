// Packing files as a zip, uncompressed. The page does this itself, so that no data are sent each time that it saves.

const CRC = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = ~0;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ CRC[(crc ^ bytes[i]) & 255];
  return ~crc >>> 0;
}

/** @param {string} text */
export const encode = text => new TextEncoder().encode(text);

/** @param {Uint8Array} bytes */
export const checksum = bytes => `${bytes.length}-${crc32(bytes).toString(16)}`;

/** @param {number} number */
const two = number => [number & 255, (number >>> 8) & 255];

/** @param {number} number */
const four = number => [...two(number), ...two(number >>> 16)];

const SIGNATURE = { file: four(0x04034b50), listing: four(0x02014b50), end: four(0x06054b50) };
const VERSION = two(20);
const NAMES_IN_UTF8 = two(0x800);
const STORED = two(0);

/** @param {WorkFile[]} files */
export function zip(files) {
  const now = new Date();
  const time = two((now.getHours() << 11) | (now.getMinutes() << 5) | (now.getSeconds() >> 1));
  const date = two(((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate());
  /** @type {BlobPart[]} */
  const parts = [];
  /** @type {number[]} */
  const listing = [];
  let offset = 0;
  for (const { name, bytes } of files) {
    const [title, size] = [[...encode(name)], four(bytes.length)];
    const facts = [VERSION, NAMES_IN_UTF8, STORED, time, date, four(crc32(bytes)), size, size, four(title.length)];
    const header = [SIGNATURE.file, ...facts, title].flat();

    // No comment, first disk, no attributes.
    listing.push(...[SIGNATURE.listing, VERSION, ...facts, Array(10).fill(0), four(offset), title].flat());
    parts.push(Uint8Array.from(header), bytes);
    offset += header.length + bytes.length;
  }
  const count = two(files.length);
  const end = [SIGNATURE.end, four(0), count, count, four(listing.length), four(offset), two(0)].flat();
  return new Blob([...parts, Uint8Array.from(listing), Uint8Array.from(end)]);
}
