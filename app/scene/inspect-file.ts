import type { SceneDocument } from '../../src/csg/part.ts';
import type { RawLayout } from '../../src/csg/shape.ts';
import { readDocument } from '../../src/formats/document-file.ts';
import { unpacked } from '../../src/formats/gzip.ts';
import { isDocument } from '../../src/formats/open.ts';
import { defaultThreshold, NeedsLayout, readVolume } from '../../src/formats/volumes/read-volume.ts';

/** What an import has to know about a file before it can make a part of it. */
export type FileKind =
  | { readonly kind: 'document'; readonly document: SceneDocument }
  | { readonly kind: 'mesh' }
  | { readonly kind: 'volume'; readonly threshold: number }
  | { readonly kind: 'headerless'; readonly bytes: number };

export async function inspectFile(file: Blob, name: string, raw?: RawLayout): Promise<FileKind> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isDocument(bytes, name)) return { kind: 'document', document: readDocument(bytes) };
  try {
    const volume = await readVolume(bytes, name, raw);
    return volume ? { kind: 'volume', threshold: defaultThreshold(volume) } : { kind: 'mesh' };
  } catch (error) {
    if (error instanceof NeedsLayout) return { kind: 'headerless', bytes: unpacked(bytes).length };
    throw error;
  }
}
