import { boundsOf } from '../../src/geometry/bounds.ts';
import { lowerBound } from '../../src/geometry/sorted-keys.ts';
import { add } from '../../src/geometry/vector.ts';
import type { Drawing } from '../workers/drawing.ts';

/** The drawing with each piece moved by `amount` times its own offset. */
export function spread(drawing: Drawing, offsets: Float32Array, amount: number): Drawing {
  if (amount === 0) return drawing;
  const shift = (points: Float32Array, column: number, stride: number) => {
    const shifted = points.slice();
    for (let piece = 0; piece < offsets.length / 3; piece++) {
      const [start, end] = [drawing.pieceStarts[3 * piece + column], drawing.pieceStarts[3 * piece + 3 + column]];
      for (let at = stride * start; at < stride * end; at++) shifted[at] += amount * offsets[3 * piece + (at % 3)];
    }
    return shifted;
  };
  const triangles = shift(drawing.triangles, 0, 9);
  const { min, max } = boundsOf(triangles);
  const bounds = { min: add(min, drawing.origin), max: add(max, drawing.origin) };
  return { ...drawing, bounds, triangles, sharpEdges: shift(drawing.sharpEdges, 1, 6), softEdges: shift(drawing.softEdges, 2, 6) };
}

/** Just the pieces from `first` up to `end`, sharing the drawing's memory. */
export function slicePieces(drawing: Drawing, first: number, end: number): Drawing {
  const [from, to] = [drawing.pieceStarts.subarray(3 * first), drawing.pieceStarts.subarray(3 * end)];
  const triangles = drawing.triangles.subarray(9 * from[0], 9 * to[0]);
  const { min, max } = boundsOf(triangles);
  return {
    origin: drawing.origin,
    bounds: { min: add(min, drawing.origin), max: add(max, drawing.origin) },
    triangles,
    styles: drawing.styles.subarray(from[0], to[0]),
    faces: drawing.faces.subarray(from[0], to[0]),
    sharpEdges: drawing.sharpEdges.subarray(6 * from[1], 6 * to[1]),
    softEdges: drawing.softEdges.subarray(6 * from[2], 6 * to[2]),
    pieceStarts: drawing.pieceStarts.slice(3 * first, 3 * end + 3).map((start, at) => start - from[at % 3]),
  };
}

export const pieceOfTriangle = ({ pieceStarts }: Drawing, triangle: number): number =>
  lowerBound(
    pieceStarts.filter((_, at) => at % 3 === 0),
    triangle + 1,
  ) - 1;
