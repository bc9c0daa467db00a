import { InputError } from '../geometry/input-error.ts';

const MEGABYTE = 2 ** 20;
const MAX_FILE_BYTES = 256 * MEGABYTE;
/** Room for the largest file in base64, and under the longest string that JavaScript engines hold. */
const MAX_DOCUMENT_BYTES = 500 * MEGABYTE;

function refuseOver(limit: number, bytes: number): void {
  if (bytes > limit) throw new InputError(`it is ${Math.ceil(bytes / MEGABYTE)} MB, and the limit is ${limit / MEGABYTE} MB`);
}

export const refuseOversizedFile = (bytes: number): void => refuseOver(MAX_FILE_BYTES, bytes);
export const refuseOversizedDocument = (bytes: number): void => refuseOver(MAX_DOCUMENT_BYTES, bytes);

/** For a file of which only the name and size are known yet. */
export const refuseOversized = (name: string, bytes: number): void =>
  (/\.json$/i.test(name) ? refuseOversizedDocument : refuseOversizedFile)(bytes);

const MAX_SCENE_DEPTH = 1000;
export const MAX_PLACEMENTS = 50_000;

export function refuseDeepScene(depth: number): void {
  if (depth > MAX_SCENE_DEPTH)
    throw new InputError(
      `it is nested more than ${MAX_SCENE_DEPTH.toLocaleString('en')} levels deep, which is the limit, or contains itself`,
    );
}
