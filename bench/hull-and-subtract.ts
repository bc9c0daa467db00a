import type { Manifold } from 'manifold-3d';
import { triangleCorners, triangleCount, triangleCross } from '../src/geometry/mesh.ts';
import { dot, length, normalize, pointAt, type Vec3 } from '../src/geometry/vector.ts';

/**
 * ASVP by general Booleans: take the hull, subtract, and go on with each piece; split by the largest internal triangle
 * when the hull does not shrink. Returns the signed volume of the leaves, or null if it has not ended by the deadline.
 */
export function hullAndSubtract(part: Manifold, tolerance: number, seconds: number): { volume: number; leaves: number } | null {
  const deadline = performance.now() + 1000 * seconds;
  const made: Manifold[] = [];
  const keep = (solid: Manifold) => made[made.push(solid) - 1];
  const piecesOf = (solid: Manifold) =>
    keep(solid)
      .decompose()
      .map(keep)
      .filter((piece) => Math.abs(piece.volume()) > (tolerance * piece.surfaceArea()) / 2);
  const pending = [{ solid: part, hull: keep(part.hull()), sign: 1 }];
  let [volume, leaves] = [0, 0];
  try {
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (performance.now() > deadline) return null;
      const { solid, hull, sign } = next;
      const branches = (pieces: Manifold[], way: number) =>
        pieces.map((piece) => ({ solid: piece, hull: keep(piece.hull()), sign: way * sign * Math.sign(piece.volume()) }));
      const convex = hull.volume() - solid.volume() < (tolerance * hull.surfaceArea()) / 2;
      const deficiency = convex ? [] : branches(piecesOf(hull.subtract(solid)), -1);
      if (deficiency.every((piece) => piece.hull.volume() < hull.volume() - tolerance * hull.surfaceArea())) {
        volume += sign * hull.volume();
        leaves++;
        pending.push(...deficiency);
        continue;
      }
      const plane = dividingPlane(solid, tolerance);
      if (!plane) return null;
      pending.push(...branches(solid.splitByPlane(plane.normal, plane.offset).flatMap(piecesOf), 1));
    }
    return { volume, leaves };
  } finally {
    for (const solid of made) solid.delete();
  }
}

function dividingPlane(solid: Manifold, tolerance: number): { normal: Vec3; offset: number } | undefined {
  const { vertProperties, triVerts } = solid.getMesh();
  const mesh = { positions: Float64Array.from(vertProperties), triangles: triVerts };
  const points = Array.from({ length: vertProperties.length / 3 }, (_, vertex) => pointAt(mesh.positions, vertex));
  return Array.from({ length: triangleCount(mesh) }, (_, triangle) => ({ triangle, cross: triangleCross(mesh, triangle) }))
    .sort((a, b) => length(b.cross) - length(a.cross))
    .map(({ triangle, cross }) => ({ normal: normalize(cross), offset: dot(normalize(cross), triangleCorners(mesh, triangle)[0]) }))
    .find(({ normal, offset }) => points.some((point) => dot(normal, point) > offset + 10 * tolerance));
}
