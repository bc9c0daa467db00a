// Cells are unit cubes named by their lowest corner, and lists of them are flat: x, y, z, x, y, z, …
import { AXES, cross, dominantAxis, subtract, type Vec3 } from '../geometry/vector.ts';

export type CellVisitor = (x: number, y: number, z: number) => unknown;

/** Cells that `visit` adds to the list are visited too, so the list can serve as a queue. */
export function forEachCell(cells: ArrayLike<number>, visit: CellVisitor): void {
  for (let at = 0; at < cells.length; at += 3) visit(cells[at], cells[at + 1], cells[at + 2]);
}

/** Whether the test holds for the cell or one of its 26 neighbours. */
export function someAround(x: number, y: number, z: number, test: CellVisitor): boolean {
  for (let k = z - 1; k <= z + 1; k++)
    for (let j = y - 1; j <= y + 1; j++) for (let i = x - 1; i <= x + 1; i++) if (test(i, j, k)) return true;
  return false;
}

/** Cells are closed and this much more, so a face on a wall meets both sides however it was rounded. */
const SKIN = 1e-7;

/** The part of a convex polygon whose coordinate, times `way`, is at least `limit`. */
function clipped(polygon: readonly number[], axis: number, way: number, limit: number): number[] {
  const kept: number[] = [];
  for (let from = polygon.length - 3, to = 0; to < polygon.length; from = to, to += 3) {
    const start = way * polygon[from + axis] - limit;
    const end = way * polygon[to + axis] - limit;
    if (start < 0 !== end < 0)
      for (let k = 0; k < 3; k++) kept.push(polygon[from + k] + (start / (start - end)) * (polygon[to + k] - polygon[from + k]));
    if (end >= 0) kept.push(polygon[to], polygon[to + 1], polygon[to + 2]);
  }
  return kept;
}

/** Visits the closed cells that a triangle meets, by slicing it along each axis in turn. */
export function forEachCellOfTriangle([a, b, c]: readonly Vec3[], visit: CellVisitor): void {
  const across = dominantAxis(cross(subtract(b, a), subtract(c, a)));
  const order = AXES.map((axis) => (across + 1 + axis) % 3);
  const cell = [0, 0, 0];
  const slice = (polygon: readonly number[], depth: number) => {
    const axis = order[depth];
    let [low, high] = [Infinity, -Infinity];
    for (let at = axis; at < polygon.length; at += 3) {
      low = Math.min(low, polygon[at]);
      high = Math.max(high, polygon[at]);
    }
    for (let slab = Math.floor(low - SKIN); slab <= high + SKIN; slab++) {
      cell[axis] = slab;
      if (depth === 2) visit(cell[0], cell[1], cell[2]);
      else slice(clipped(clipped(polygon, axis, 1, slab - SKIN), axis, -1, -slab - 1 - SKIN), depth + 1);
    }
  };
  slice([...a, ...b, ...c], 0);
}
