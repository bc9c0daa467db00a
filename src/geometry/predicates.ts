import { orient3d } from 'robust-predicates';

/** Positive when d lies on the side from which a, b, c run counter-clockwise, 0 in their plane. The sign is exact. */
export function sideOfTriangle(positions: ArrayLike<number>, a: number, b: number, c: number, d: number): number {
  const p = positions;
  // biome-ignore format: a point to a line
  return -orient3d(
    p[3 * a], p[3 * a + 1], p[3 * a + 2],
    p[3 * b], p[3 * b + 1], p[3 * b + 2],
    p[3 * c], p[3 * c + 1], p[3 * c + 2],
    p[3 * d], p[3 * d + 1], p[3 * d + 2],
  );
}
