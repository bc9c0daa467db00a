import { cross, distance, type Vec3 } from '../geometry/vector.ts';
import { circleThrough } from './circle.ts';
import { acrossAxis, extentAlong, isSquare } from './directions.ts';
import type { Dimensions, Profile } from './feature.ts';

/** Depth, or height, is measured along `down`; length and width are those of the narrowest rectangle along a wall. */
export function dimensionsOf(
  profile: Profile,
  points: readonly Vec3[],
  down: Vec3,
  normals: readonly Vec3[],
  name: 'depth' | 'height',
): Dimensions {
  const deep = { [name]: extentAlong(points, down) };
  if (profile === 'round') {
    const circle = circleThrough(points, down);
    const flattened = () => points.map((point) => acrossAxis(point, down));
    return { diameter: circle?.diameter ?? widestDiameter(flattened()), ...deep };
  }
  const [sides] = normals
    .filter((normal) => isSquare(normal, down))
    .map((normal) => [extentAlong(points, normal), extentAlong(points, cross(normal, down))].sort((a, b) => a - b))
    .sort((a, b) => a[0] - b[0]);
  return sides ? { length: sides[1], width: sides[0], ...deep } : deep;
}

/** For cones: a faceted circle's corners lie on the true one, so three that are far apart give the widest. */
function widestDiameter(points: readonly Vec3[]): number {
  const farthest = (from: (point: Vec3) => number) => points.reduce((best, point) => (from(point) > from(best) ? point : best));
  const a = farthest((point) => distance(point, points[0]));
  const b = farthest((point) => distance(point, a));
  const c = farthest((point) => distance(point, a) + distance(point, b));
  const [ab, bc, ca] = [distance(a, b), distance(b, c), distance(c, a)];
  return (2 * ab * bc * ca) / Math.sqrt((ab + bc + ca) * (bc + ca - ab) * (ab + ca - bc) * (ab + bc - ca));
}
