// The second step of a face-merge: a normal by regression, and an offset by a linear programme in one unknown.
import type { Plane } from '../geometry/plane.ts';
import { add, cross, dot, normalize, scale, type Vec3 } from '../geometry/vector.ts';
import { reachAlong } from './face-geometry.ts';

/** The normal of least squares. Where the nodes leave it open, as few or in a row do, it stays near the hint. */
export function regressionNormal(nodes: readonly Vec3[], hint: Vec3): Vec3 {
  let [sx, sy, sz, xx, yy, zz, xy, xz, yz] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (const [x, y, z] of nodes) {
    sx += x;
    sy += y;
    sz += z;
    xx += x * x;
    yy += y * y;
    zz += z * z;
    xy += x * y;
    xz += x * z;
    yz += y * z;
  }
  const count = nodes.length;
  const spread = (products: number, first: number, second: number) => (products - (first * second) / count) / count;
  const stiffness = 0.1;
  const a: Vec3 = [spread(xx, sx, sx) + stiffness, spread(xy, sx, sy), spread(xz, sx, sz)];
  const b: Vec3 = [a[1], spread(yy, sy, sy) + stiffness, spread(yz, sy, sz)];
  const c: Vec3 = [a[2], b[2], spread(zz, sz, sz) + stiffness];
  // One step of inverse iteration, by the adjugate.
  return normalize(add(add(scale(cross(b, c), hint[0]), scale(cross(c, a), hint[1])), scale(cross(a, b), hint[2])));
}

/** The plane through the nodes' mean, moved by `shift` of the way to their far corners, but no farther than lets it reach them all. */
export function planeAmong(nodes: readonly Vec3[], normal: Vec3, reach: number, shift: number): Plane | null {
  let [low, high, sum] = [Infinity, -Infinity, 0];
  for (const node of nodes) {
    const height = dot(normal, node);
    low = Math.min(low, height);
    high = Math.max(high, height);
    sum += height;
  }
  const limit = 0.98 * reach * reachAlong(normal);
  if (!(high - low <= 2 * limit)) return null;
  return { normal, offset: Math.max(high - limit, Math.min(low + limit, sum / nodes.length + (shift * reachAlong(normal)) / 2)) };
}
