import { dot, negate, pointAt, type Vec3 } from './vector.ts';

/** The points p with normal · p = offset. The normal has unit length. */
export interface Plane {
  readonly normal: Vec3;
  readonly offset: number;
}

export const planeThrough = (point: Vec3, normal: Vec3): Plane => ({ normal, offset: dot(normal, point) });
export const flipPlane = (plane: Plane): Plane => ({ normal: negate(plane.normal), offset: 0 - plane.offset });
export const movePlane = ({ normal, offset }: Plane, by: Vec3): Plane => ({ normal, offset: offset + dot(normal, by) });
export const heightAbove = (plane: Plane, point: Vec3): number => dot(plane.normal, point) - plane.offset;

/** A polygon's normal scaled by its area (Newell's sum), so it also suits concave and slightly bent polygons. */
export function vectorArea(positions: ArrayLike<number>, corners: ArrayLike<number>): Vec3 {
  const [ox, oy, oz] = pointAt(positions, corners[0]);
  let [x, y, z] = [0, 0, 0];
  for (let i = 2; i < corners.length; i++) {
    const a = 3 * corners[i - 1];
    const b = 3 * corners[i];
    const ax = positions[a] - ox;
    const ay = positions[a + 1] - oy;
    const az = positions[a + 2] - oz;
    const bx = positions[b] - ox;
    const by = positions[b + 1] - oy;
    const bz = positions[b + 2] - oz;
    x += ay * bz - az * by;
    y += az * bx - ax * bz;
    z += ax * by - ay * bx;
  }
  return [x / 2, y / 2, z / 2];
}
