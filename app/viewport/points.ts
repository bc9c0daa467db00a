import { type Bounds, cornersOf } from '../../src/geometry/bounds.ts';
import type { Vec3 } from '../../src/geometry/vector.ts';

/** Coordinates in single precision about an origin, as the GPU takes them. */
export const packedAbout = (origin: Vec3, coordinates: ArrayLike<number>): Float32Array =>
  new Float32Array(coordinates.length).map((_, at) => coordinates[at] - origin[at % 3]);

/** The twelve edges of a box, two ends for each. */
export function boxEdges(box: Bounds): number[] {
  const corners = cornersOf(box);
  return corners.flatMap((corner, at) => [1, 2, 4].flatMap((bit) => (at & bit ? [] : [...corner, ...corners[at | bit]])));
}
