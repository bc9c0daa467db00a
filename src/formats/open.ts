import { type Body, bodyOfSolid, evaluate, type OpenFile } from '../csg/evaluate.ts';
import { type SceneDocument, type StoredFiles, stepOfPart } from '../csg/part.ts';
import { InputError } from '../geometry/input-error.ts';
import { buildSolid, type SolidOptions } from '../solid/solid.ts';
import { readDocument } from './document-file.ts';
import { readMesh } from './read-mesh.ts';
import { decodeText } from './text.ts';

/** Takes the first kilobytes of a file, or more. */
export function isDocument(bytes: Uint8Array, name: string): boolean {
  const start = decodeText(bytes.subarray(0, 4096));
  return /^\s*\{/.test(start) && (/"format"\s*:\s*"solidscope"/.test(start) || /\.json$/i.test(name));
}

export const fileOpener =
  (files: StoredFiles, options?: SolidOptions): OpenFile =>
  async ({ file }) =>
    bodyOfSolid(buildSolid(readMesh(new Uint8Array(await files[file].content.arrayBuffer()), files[file].name), options));

/** The visible parts together, each where it stands. */
function bodyOfDocument({ parts, files }: SceneDocument, options: SolidOptions): Promise<Body> {
  const steps = parts.filter((part) => !part.hidden).map((part) => stepOfPart(part, 'union'));
  if (steps.length === 0) throw new InputError('the document has no visible parts');
  return evaluate(steps, fileOpener(files, options), options);
}

/** Any file that Solidscope reads, as one body. */
export async function openBody(bytes: Uint8Array, name: string, options: SolidOptions = {}): Promise<Body> {
  return isDocument(bytes, name)
    ? bodyOfDocument(readDocument(bytes), options)
    : bodyOfSolid(buildSolid(readMesh(bytes, name), options));
}
