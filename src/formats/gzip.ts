import { Gunzip } from 'fflate';
import { InputError } from '../geometry/input-error.ts';

export const MAX_UNPACKED_BYTES = 512 * 2 ** 20;
/** Deflate expands at most about a thousandfold, so one slice of input never takes much memory. */
const SLICE = 2 ** 14;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
export const withoutGzipSuffix = (name: string): string => name.replace(/\.gz$/i, '');

export const tooLargeUnpacked = () => new InputError(`it unpacks to over ${MAX_UNPACKED_BYTES / 2 ** 20} MB, which is the limit`);
export const damagedGzip = () => new InputError('its compressed data is truncated or damaged');

function gunzip(bytes: Uint8Array, enough: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  const stated = bytes.subarray(-4).reduceRight((size, byte) => 256 * size + byte, 0);
  let length = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
  });
  for (let at = 0; at < bytes.length && length < enough; at += SLICE) {
    try {
      stream.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
    } catch {
      throw damagedGzip();
    }
    // The stated size is noise in a truncated file, so it is believed only once the data swells at a rate to match.
    const willOverflow =
      stated > MAX_UNPACKED_BYTES && length > 2 ** 24 && length / (at + SLICE) > MAX_UNPACKED_BYTES / bytes.length;
    if (willOverflow || length > MAX_UNPACKED_BYTES) throw tooLargeUnpacked();
  }
  const joined = new Uint8Array(length);
  chunks.reduce((at, chunk) => {
    joined.set(chunk, at);
    return at + chunk.length;
  }, 0);
  return joined;
}

/** The content, with gzip taken off if it is there. With `enough`, unpacking stops soon after that many bytes. */
export const unpacked = (bytes: Uint8Array, enough = Infinity): Uint8Array => (isGzip(bytes) ? gunzip(bytes, enough) : bytes);
