import type { SceneDocument } from '../../src/csg/part.ts';
import type { RawLayout } from '../../src/csg/shape.ts';
import { readDocument } from '../../src/formats/document-file.ts';
import { unpacked } from '../../src/formats/gzip.ts';
import { LESSON_FORMAT, type Lesson, readLesson } from '../../src/formats/lesson.ts';
import { refuseOversizedFile } from '../../src/formats/limits.ts';
import { namedBodiesOf } from '../../src/formats/model.ts';
import { isDocument } from '../../src/formats/open.ts';
import { isGltf, readModel } from '../../src/formats/read-model.ts';
import { decodeText } from '../../src/formats/text.ts';
import { defaultThreshold, NeedsLayout, readVolume } from '../../src/formats/volumes/read-volume.ts';
import { type Unit, unitNamed } from '../../src/geometry/units.ts';
import { models } from '../workers/in-worker.ts';

/** What an import has to know about a file before it can make a part of it. */
export type FileKind =
  | { readonly kind: 'document'; readonly document: SceneDocument }
  | { readonly kind: 'lesson'; readonly lesson: Lesson }
  | { readonly kind: 'headerless'; readonly bytes: number }
  | { readonly kind: 'volume'; readonly threshold: number; readonly unit?: Unit }
  | {
      readonly kind: 'model';
      /** The file to keep, if it had to take in its side files. */
      readonly content?: Blob;
      readonly unit?: Unit;
      readonly up?: 'y';
      /** The names of its parts, if it is an assembly. */
      readonly parts: readonly string[];
    };

const bytesOf = async (file: Blob) => new Uint8Array(await file.arrayBuffer());
/** Dropped files have no folders. */
const plainName = (path: string) => path.replace(/.*[/\\]/, '').toLowerCase();
const gltfContainer = () => import('../../src/formats/gltf-container.ts');

/** The files that are models in their own right, and not another's side files. */
export async function mainFiles(files: readonly File[]): Promise<boolean[]> {
  const sides = new Set<string>();
  for (const file of files) {
    if (!isGltf(await bytesOf(file.slice(0, 1024))) || /\.solidscope\.json$/i.test(file.name)) continue;
    try {
      refuseOversizedFile(file.size);
      for (const name of (await gltfContainer()).sideFileNames(await bytesOf(file))) sides.add(plainName(name));
    } catch {
      // The cause is told when the file is read.
    }
  }
  const hasObj = files.some(({ name }) => /\.obj$/i.test(name));
  return files.map(({ name }) => !sides.has(plainName(name)) && !(hasObj && /\.mtl$/i.test(name)));
}

async function inspectModel(packed: Uint8Array, file: File, id: string, others: readonly File[]): Promise<FileKind> {
  const sideFiles = async (path: string) => {
    const side = others.find(({ name }) => plainName(name) === plainName(path));
    refuseOversizedFile(side?.size ?? 0);
    return side ? bytesOf(side) : null;
  };
  const bytes = unpacked(packed);
  const whole = isGltf(bytes) ? await (await gltfContainer()).selfContainedGltf(bytes, sideFiles) : bytes;
  if (whole !== bytes) refuseOversizedFile(whole.length);
  const model = await readModel(whole, file.name);
  models.set(id, model);
  const parts = model.isAssembly ? namedBodiesOf(model).map(({ name }) => name) : [];
  return { kind: 'model', content: whole === bytes ? undefined : new Blob([whole.slice()]), unit: model.unit, up: model.up, parts };
}

/** `id` is the one that the document will know the file by. */
export async function inspectFile(file: File, id: string, others: readonly File[], raw?: RawLayout): Promise<FileKind> {
  const bytes = await bytesOf(file);
  if (/\.lesson\.json$/i.test(file.name) || String.fromCharCode(...bytes.subarray(0, 256)).includes(`"${LESSON_FORMAT}"`))
    return { kind: 'lesson', lesson: readLesson(decodeText(bytes)) };
  if (isDocument(bytes, file.name)) return { kind: 'document', document: readDocument(bytes) };
  try {
    const volume = await readVolume(bytes, file.name, raw);
    if (!volume) return await inspectModel(bytes, file, id, others);
    return { kind: 'volume', threshold: defaultThreshold(volume), unit: unitNamed(volume.unit) };
  } catch (error) {
    if (error instanceof NeedsLayout) return { kind: 'headerless', bytes: unpacked(bytes).length };
    throw error;
  }
}
