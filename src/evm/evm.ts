// The Extreme Vertices Model of Aguilera and Ayala. Its algorithms compare and copy coordinates but never compute
// new ones, so they are exact.
import { type Bounds, cornersOf } from '../geometry/bounds.ts';
import { lowerBound } from '../geometry/sorted-keys.ts';

/** An orthogonal solid in one, two or three dimensions, held as the ends of its brinks. */
export interface Evm {
  readonly dimension: number;
  /** The extreme vertices one after another, sorted by first coordinate, then second, then third. */
  readonly coordinates: readonly number[];
}

/** A plane (or line) of vertices: those that share a first coordinate, with that coordinate left out. */
export interface Cut {
  readonly at: number;
  readonly vertices: Evm;
}

export const emptyEvm = (dimension: number): Evm => ({ dimension, coordinates: [] });
export const extremeVertexCount = (evm: Evm): number => evm.coordinates.length / evm.dimension;
export const boxEvm = (box: Bounds): Evm => ({ dimension: 3, coordinates: cornersOf(box).flat() });

export const extremeVertex = ({ coordinates, dimension }: Evm, index: number): number[] =>
  coordinates.slice(dimension * index, dimension * (index + 1));

/** The distinct values that every `stride`-th number takes, starting at `offset`, rising. */
export function distinctValues(numbers: ArrayLike<number>, stride: number, offset: number): number[] {
  const values = new Set<number>();
  for (let at = offset; at < numbers.length; at += stride) values.add(numbers[at] + 0);
  return Array.from(Float64Array.from(values).sort());
}

/** A stable counting sort of vertices by one coordinate. */
function sortedBy(coordinates: readonly number[], dimension: number, axis: number): number[] {
  const values = distinctValues(coordinates, dimension, axis);
  const ranks: number[] = [];
  const starts = new Array<number>(values.length + 1).fill(0);
  for (let at = axis; at < coordinates.length; at += dimension) {
    const rank = lowerBound(values, coordinates[at]);
    ranks.push(rank);
    starts[rank + 1] += dimension;
  }
  for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
  const sorted = coordinates.slice();
  for (let vertex = 0; vertex < ranks.length; vertex++) {
    for (let k = 0; k < dimension; k++) sorted[starts[ranks[vertex]]++] = coordinates[dimension * vertex + k];
  }
  return sorted;
}

function compareVertices(a: readonly number[], i: number, b: readonly number[], j: number, dimension: number): number {
  for (let k = 0; k < dimension; k++) if (a[i + k] !== b[j + k]) return a[i + k] - b[j + k];
  return 0;
}

/** The points that occur an odd number of times. Given the corners of boxes, that is the XOR of the boxes. */
export function evmFromCorners(corners: readonly number[], dimension = 3): Evm {
  let sorted = corners;
  for (let axis = dimension - 1; axis >= 0; axis--) sorted = sortedBy(sorted, dimension, axis);
  const coordinates: number[] = [];
  for (let at = 0; at < sorted.length; at += dimension) {
    if (at + dimension < sorted.length && compareVertices(sorted, at, sorted, at + dimension, dimension) === 0) at += dimension;
    else for (let k = 0; k < dimension; k++) coordinates.push(sorted[at + k] + 0);
  }
  return { dimension, coordinates };
}

/** The same solid with its axes in another order: coordinate k of the result is coordinate `axes[k]` of the input. */
export function reorder(evm: Evm, axes: readonly number[]): Evm {
  const { dimension } = evm;
  let coordinates = evm.coordinates.slice();
  for (let at = 0; at < coordinates.length; at += dimension) {
    for (let k = 0; k < dimension; k++) coordinates[at + k] = evm.coordinates[at + axes[k]];
  }
  // Trailing axes that keep their old order are sorted already.
  let sortedFrom = dimension - 1;
  while (sortedFrom > 0 && axes[sortedFrom - 1] < axes[sortedFrom]) sortedFrom--;
  for (let k = sortedFrom - 1; k >= 0; k--) coordinates = sortedBy(coordinates, dimension, k);
  return { dimension, coordinates };
}

/** The regularised XOR of two solids is the XOR of their vertex sets: one merge. */
export function xor(p: Evm, q: Evm): Evm {
  const { dimension } = p;
  const [a, b] = [p.coordinates, q.coordinates];
  if (a.length === 0) return q;
  if (b.length === 0) return p;
  const coordinates: number[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length || j < b.length) {
    const order = j === b.length ? -1 : i === a.length ? 1 : compareVertices(a, i, b, j, dimension);
    if (order < 0) for (let k = 0; k < dimension; k++) coordinates.push(a[i + k]);
    if (order > 0) for (let k = 0; k < dimension; k++) coordinates.push(b[j + k]);
    if (order <= 0) i += dimension;
    if (order >= 0) j += dimension;
  }
  return { dimension, coordinates };
}

export function cutsOf({ coordinates, dimension }: Evm): Cut[] {
  const cuts: Cut[] = [];
  for (let at = 0; at < coordinates.length; ) {
    const first = coordinates[at];
    const rest: number[] = [];
    for (; at < coordinates.length && coordinates[at] === first; at += dimension) {
      for (let k = 1; k < dimension; k++) rest.push(coordinates[at + k]);
    }
    cuts.push({ at: first, vertices: { dimension: dimension - 1, coordinates: rest } });
  }
  return cuts;
}

/** Appends a cut, whose first coordinate must exceed all before it, to the coordinates of a model being built. */
export function appendCut(coordinates: number[], at: number, { coordinates: rest, dimension }: Evm): void {
  for (let i = 0; i < rest.length; i += dimension) {
    coordinates.push(at);
    for (let k = 0; k < dimension; k++) coordinates.push(rest[i + k]);
  }
}

/** Walks the cuts of two solids together. Where both have one at the same coordinate, both come in one step. */
export function mergeCuts(p: Evm, q: Evm, visit: (at: number, cutOfP: Evm, cutOfQ: Evm) => void): void {
  const [first, second, none] = [cutsOf(p), cutsOf(q), emptyEvm(p.dimension - 1)];
  for (let i = 0, j = 0; i < first.length || j < second.length; ) {
    const nextOfP = i < first.length ? first[i].at : Infinity;
    const nextOfQ = j < second.length ? second[j].at : Infinity;
    const at = Math.min(nextOfP, nextOfQ);
    visit(at, nextOfP === at ? first[i++].vertices : none, nextOfQ === at ? second[j++].vertices : none);
  }
}
