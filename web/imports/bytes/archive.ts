import { Gunzip, Inflate, unzipSync } from "fflate";
import { maxBytes, maxMegabytes } from "../limits";
import { refuse, Stop } from "../stop";

/** Deflate expands at most about a thousandfold, so one slice overshoots the limit by no more than 16 MB. */
const sliceBytes = 16_384;

type Unpacker = new (onData: (chunk: Uint8Array) => void) => { push(chunk: Uint8Array, final: boolean): void };

/** Counts what really comes out, since an archive can lie about its size. */
function unpack(Kind: Unpacker, packed: Uint8Array, allowedBytes: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Kind((chunk) => {
    size += chunk.length;
    if (size > allowedBytes) refuse("too_large", { megabytes: maxMegabytes });
    chunks.push(chunk);
  });
  for (let start = 0; start < packed.length; start += sliceBytes) {
    stream.push(packed.subarray(start, start + sliceBytes), start + sliceBytes >= packed.length);
  }
  const whole = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    whole.set(chunk, filled);
    filled += chunk.length;
  }
  return whole;
}

function orDamaged<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Stop) throw error;
    return refuse("damaged_archive");
  }
}

export const gunzip = (bytes: Uint8Array): Uint8Array => orDamaged(() => unpack(Gunzip, bytes, maxBytes));

const maxEntries = 2000;

/** The files of a zip archive, by name. */
export function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  return orDamaged(() => {
    let declaredBytes = 0;
    let entries = 0;
    unzipSync(bytes, {
      filter(entry) {
        declaredBytes += Math.max(entry.originalSize, entry.size);
        if (declaredBytes > maxBytes) refuse("too_large", { megabytes: maxMegabytes });
        if (++entries > maxEntries) refuse("several_files", { count: entries });
        return false;
      },
    });
    return unzipCounted(bytes);
  });
}

function unzipCounted(bytes: Uint8Array): Map<string, Uint8Array> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const files = new Map<string, Uint8Array>();
  let allowedBytes = maxBytes;
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  // fflate's own unzip trusts the declared sizes, and its stream guesses where an entry ends.
  // So the directory is walked here (PKWARE's APPNOTE, sections 4.3.7 and 4.3.12).
  let entry = view.getUint32(end + 16, true);
  for (let left = view.getUint16(end + 10, true); left > 0; left--) {
    const short = (offset: number): number => view.getUint16(entry + offset, true);
    const name = new TextDecoder().decode(bytes.subarray(entry + 46, entry + 46 + short(28)));
    const [size, packedSize, local] = wideFields(view, entry);
    const start = local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
    const packed = bytes.subarray(start, start + packedSize);
    const isEncrypted = short(8) % 2 === 1;
    if (isEncrypted) refuse("damaged_archive");
    const file = short(10) === 0 ? packed : unpack(Inflate, packed, allowedBytes);
    if (file.length !== size) refuse("damaged_archive");
    allowedBytes -= size;
    files.set(name, file);
    entry += 46 + short(28) + short(30) + short(32);
  }
  return files;
}

/** An entry's size, packed size and place. Streaming writers put them in a Zip64 field, even in small files. */
function wideFields(view: DataView, entry: number): [number, number, number] {
  const extraStart = entry + 46 + view.getUint16(entry + 28, true);
  const extraEnd = extraStart + view.getUint16(entry + 30, true);
  let field = extraStart;
  while (field < extraEnd && view.getUint16(field, true) !== 1) field += 4 + view.getUint16(field + 2, true);
  let next = 0;
  const read = (offset: number): number => {
    const value = view.getUint32(entry + offset, true);
    return value === 0xffffffff ? Number(view.getBigUint64(field + 4 + 8 * next++, true)) : value;
  };
  return [read(24), read(20), read(42)];
}
