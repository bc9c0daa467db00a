import { orient2d } from 'robust-predicates';
import type { Mesh } from './mesh.ts';
import type { Axis } from './vector.ts';

/** Lines along `axis`, through the middles of a grid of cells across it. The grid's two axes follow `axis` in cyclic order. */
export interface ScanGrid {
  readonly axis: Axis;
  readonly start: readonly [number, number];
  readonly step: readonly [number, number];
  readonly counts: readonly [number, number];
}

/**
 * Reports where each line crosses each triangle: the line's number (first grid axis fastest), the coordinate along it, and 1
 * on entering material or -1 on leaving. A line through an edge or a vertex counts once, by a rasteriser's fill rule: two
 * triangles compute their shared edge alike, and a line on it belongs to the one on its higher side.
 */
export function forEachCrossing(
  { positions: p, triangles }: Mesh,
  grid: ScanGrid,
  visit: (line: number, at: number, way: number) => void,
): void {
  const [w, u, v] = [grid.axis, (grid.axis + 1) % 3, (grid.axis + 2) % 3];
  const [columns, rows] = grid.counts;
  const us = new Float64Array(p.length / 3).map((_, vertex) => (p[3 * vertex + u] - grid.start[0]) / grid.step[0] - 0.5);
  const vs = new Float64Array(p.length / 3).map((_, vertex) => (p[3 * vertex + v] - grid.start[1]) / grid.step[1] - 0.5);
  for (let first = 0; first < triangles.length; first += 3) {
    let low = triangles[first];
    let middle = triangles[first + 1];
    let high = triangles[first + 2];
    const facing = orient2d(us[low], vs[low], us[middle], vs[middle], us[high], vs[high]);
    if (facing === 0) continue;
    if (vs[low] > vs[middle]) [low, middle] = [middle, low];
    if (vs[middle] > vs[high]) [middle, high] = [high, middle];
    if (vs[low] > vs[middle]) [low, middle] = [middle, low];
    const longOnLeft = orient2d(us[low], vs[low], us[high], vs[high], us[middle], vs[middle]) > 0;
    for (let row = Math.max(0, Math.ceil(vs[low])); row < vs[high] && row < rows; row++) {
      const from = row < vs[middle] ? low : middle;
      const to = row < vs[middle] ? middle : high;
      const onLong = (row - vs[low]) / (vs[high] - vs[low]);
      const onShort = (row - vs[from]) / (vs[to] - vs[from]);
      const longU = us[low] + onLong * (us[high] - us[low]);
      const shortU = us[from] + onShort * (us[to] - us[from]);
      const longW = p[3 * low + w] + onLong * (p[3 * high + w] - p[3 * low + w]);
      const shortW = p[3 * from + w] + onShort * (p[3 * to + w] - p[3 * from + w]);
      // Rounding may swap the edges of a needle; it then counts the other way, as its neighbours need it to.
      const way = facing > 0 === (longU < shortU === longOnLeft) ? 1 : -1;
      const end = Math.min(columns, Math.max(longU, shortU));
      const slope = (shortW - longW) / (shortU - longU);
      for (let column = Math.max(0, Math.ceil(Math.min(longU, shortU))); column < end; column++) {
        visit(row * columns + column, longW + (column - longU) * slope, way);
      }
    }
  }
}
