import { type Body, bodyOfEvm, evaluate, type OpenFile } from '../csg/evaluate.ts';
import { type SceneDocument, type StoredFiles, stepOfPart } from '../csg/part.ts';
import type { ModelChoice, VoxelChoice } from '../csg/shape.ts';
import { evmOfVolume, type Volume } from '../evm/volume.ts';
import { InputError } from '../geometry/input-error.ts';
import type { SolidOptions } from '../solid/solid.ts';
import { bodyOfModel } from './body-of-model.ts';
import { readDocument } from './document-file.ts';
import type { SideFiles } from './gltf-container.ts';
import { refuseOversizedFile } from './limits.ts';
import type { Model } from './model.ts';
import { readModel } from './read-model.ts';
import { decodeText } from './text.ts';
import { defaultThreshold, readVolume } from './volumes/read-volume.ts';

/** Takes the first kilobytes of a file, or more. */
export function isDocument(bytes: Uint8Array, name: string): boolean {
  if (!bytes.subarray(0, 64).includes(0x7b)) return false;
  const start = decodeText(bytes.subarray(0, 4096));
  return (
    /^\s*\{/.test(start) &&
    (/"format"\s*:\s*"solidscope"/.test(start) || (/\.json$/i.test(name) && !/"(asset|accessors)"\s*:/.test(start)))
  );
}

const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());

export type ReadOptions = SolidOptions & VoxelChoice;

function bodyOfVolume(volume: Volume, { threshold, invert, ...options }: ReadOptions): Body {
  const level = threshold ?? defaultThreshold(volume);
  const evm = evmOfVolume(volume, level, invert);
  if (evm.coordinates.length === 0) throw new InputError(`no voxel is ${invert ? 'below' : 'at or above'} the threshold, ${level}`);
  return Object.assign(bodyOfEvm(evm, options), { unit: volume.unit, warnings: volume.warnings });
}

/** What the command and the app know beyond the public options. */
export interface OpenOptions extends ReadOptions, ModelChoice {
  readonly sideFiles?: SideFiles;
}

type Content = { readonly volume: Volume } | { readonly model: Model };

async function readContent(bytes: Uint8Array, name: string, { raw, sideFiles }: OpenOptions): Promise<Content> {
  refuseOversizedFile(bytes.length);
  const volume = await readVolume(bytes, name, raw);
  return volume ? { volume } : { model: await readModel(bytes, name, sideFiles) };
}

const bodyOfContent = (content: Content, options: OpenOptions) =>
  'volume' in content ? bodyOfVolume(content.volume, options) : bodyOfModel(content.model, options);

/** The parts of an assembly all come from one file, so a model that has been read is kept in `models`, by its id. */
export const fileOpener =
  (files: StoredFiles, options?: SolidOptions, models: ModelCache = new Map()): OpenFile =>
  async ({ file, voxels, model: choice }) => {
    const model = models.get(file);
    const content = model ? { model } : await readContent(await bytesOf(files[file].content), files[file].name, { ...voxels });
    if ('model' in content) models.set(file, content.model);
    return bodyOfContent(content, { tolerance: options?.tolerance, ...voxels, ...choice });
  };

interface ModelCache {
  get(file: string): Model | undefined;
  set(file: string, model: Model): unknown;
}

/** The visible parts together, each where it stands. */
async function bodyOfDocument({ parts, files, unit }: SceneDocument, options: SolidOptions): Promise<Body> {
  const steps = parts.filter((part) => !part.hidden).map((part) => stepOfPart(part, 'union'));
  if (steps.length === 0) throw new InputError('the document has no visible parts');
  return Object.assign(await evaluate(steps, fileOpener(files, options), options), { unit });
}

/** Any file that Solidscope reads, as one body. */
export async function openBody(bytes: Uint8Array, name: string, options: OpenOptions = {}): Promise<Body> {
  if (isDocument(bytes, name) && !options.raw) return bodyOfDocument(readDocument(bytes), options);
  return bodyOfContent(await readContent(bytes, name, options), options);
}
