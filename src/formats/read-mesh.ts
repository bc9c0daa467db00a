import { InputError } from '../geometry/input-error.ts';
import { triangleCount, vertexCount } from '../geometry/mesh.ts';
import type { Facets } from '../solid/facets.ts';
import { readObj } from './obj.ts';
import { isOffKeyword, readOff } from './off.ts';
import { hasBinaryStlLength, readBinaryStl, readTextStl } from './stl.ts';
import { decodeText, Scanner } from './text.ts';

export const extensionOf = (name: string): string => /\.([^./\\]*)$/.exec(name)?.[1].toLowerCase() ?? '';

/** Reads STL, OBJ or OFF. The content decides the format; the name's extension only settles what content leaves open. */
export function readMesh(bytes: Uint8Array, name = ''): Facets {
  const facets = parse(bytes, extensionOf(name));
  if (triangleCount(facets) > 0) return facets;
  throw new InputError(
    vertexCount(facets) ? `it has ${vertexCount(facets)} points and no faces: it is a point cloud` : 'it has no faces',
  );
}

function parse(bytes: Uint8Array, extension: string): Facets {
  if (hasBinaryStlLength(bytes)) return readBinaryStl(bytes);
  const start = decodeText(bytes.subarray(0, 2 ** 16));
  if (start.trim() === '' && bytes.length <= 2 ** 16) throw new InputError('the file is empty');
  if (/^\s*<(!doctype html|html|head|body|!--)/i.test(start))
    throw new InputError('it is a web page (HTML), not a model; download it again');
  if (start.startsWith('version https://git-lfs'))
    throw new InputError('it is a Git LFS pointer, not the model; fetch it with Git LFS');
  const scanner = new Scanner(start);
  scanner.seekWord();
  const firstWord = scanner.word();
  if (isOffKeyword(firstWord)) return readOff(decodeText(bytes));
  const isText = !start.replace(/\0+\s*$/, '').includes('\0');
  if (!isText && extension === 'stl') return readBinaryStl(bytes);
  if (isText) {
    if (/^(solid|facet)/i.test(firstWord)) return readTextStl(decodeText(bytes));
    if (/^\s*v\s+\S+\s+\S/im.test(start) || extension === 'obj') return readObj(decodeText(bytes));
    if (extension === 'off') return readOff(decodeText(bytes));
  }
  throw new InputError('it is not a mesh, volume or image in a format that Solidscope reads');
}
