import { type Body, bodyOfEvm, bodyOfSolid, evaluate, type OpenFile } from '../csg/evaluate.ts';
import { type SceneDocument, type StoredFiles, stepOfPart } from '../csg/part.ts';
import type { VoxelChoice } from '../csg/shape.ts';
import { evmOfVolume, type Volume } from '../evm/volume.ts';
import { InputError } from '../geometry/input-error.ts';
import { buildSolid, type SolidOptions } from '../solid/solid.ts';
import { readDocument } from './document-file.ts';
import { unpacked, withoutGzipSuffix } from './gzip.ts';
import { refuseOversizedFile } from './limits.ts';
import { readMesh } from './read-mesh.ts';
import { decodeText } from './text.ts';
import { defaultThreshold, readVolume } from './volumes/read-volume.ts';

/** Takes the first kilobytes of a file, or more. */
export function isDocument(bytes: Uint8Array, name: string): boolean {
  if (!bytes.subarray(0, 64).includes(0x7b)) return false;
  const start = decodeText(bytes.subarray(0, 4096));
  return /^\s*\{/.test(start) && (/"format"\s*:\s*"solidscope"/.test(start) || /\.json$/i.test(name));
}

const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());

export type ReadOptions = SolidOptions & VoxelChoice;

export function bodyOfVolume(volume: Volume, { threshold, invert, ...options }: ReadOptions): Body {
  const level = threshold ?? defaultThreshold(volume);
  const evm = evmOfVolume(volume, level, invert);
  if (evm.coordinates.length === 0) throw new InputError(`no voxel is ${invert ? 'below' : 'at or above'} the threshold, ${level}`);
  return Object.assign(bodyOfEvm(evm, options), { unit: volume.unit, warnings: volume.warnings });
}

async function openModel(bytes: Uint8Array, name: string, options: ReadOptions): Promise<Body> {
  refuseOversizedFile(bytes.length);
  const volume = await readVolume(bytes, name, options.raw);
  if (volume) return bodyOfVolume(volume, options);
  return bodyOfSolid(buildSolid(readMesh(unpacked(bytes), withoutGzipSuffix(name)), options));
}

export const fileOpener =
  (files: StoredFiles, options?: SolidOptions): OpenFile =>
  async ({ file, voxels }) =>
    openModel(await bytesOf(files[file].content), files[file].name, { tolerance: options?.tolerance, ...voxels });

/** The visible parts together, each where it stands. */
function bodyOfDocument({ parts, files }: SceneDocument, options: SolidOptions): Promise<Body> {
  const steps = parts.filter((part) => !part.hidden).map((part) => stepOfPart(part, 'union'));
  if (steps.length === 0) throw new InputError('the document has no visible parts');
  return evaluate(steps, fileOpener(files, options), options);
}

/** Any file that Solidscope reads, as one body. */
export async function openBody(bytes: Uint8Array, name: string, options: ReadOptions = {}): Promise<Body> {
  return isDocument(bytes, name) && !options.raw ? bodyOfDocument(readDocument(bytes), options) : openModel(bytes, name, options);
}
