import { orient2d } from 'robust-predicates';
import { BoxTree, triangleBoxes } from './box-tree.ts';
import type { Vec3 } from './vector.ts';

/** Winding numbers of many points about a closed surface: the signed count of triangles straight above each. */
export function windingCounter(p: Float64Array, triangles: ArrayLike<number>): (point: Vec3) => number {
  const tree = new BoxTree(triangleBoxes(p, triangles));
  return ([x, y, z]) => {
    // The left of an edge is positive. A tie is broken as if the point lay a hair to one side.
    const areaWith = (a: number, b: number) => -orient2d(p[a], p[a + 1], p[b], p[b + 1], x, y);
    const sideOf = (a: number, b: number) => Math.sign(areaWith(a, b) || p[a + 1] - p[b + 1] || p[b] - p[a]);
    let winding = 0;
    tree.someInBox(x, y, z, x, y, Infinity, (triangle) => {
      const [a, b, c] = [3 * triangles[3 * triangle], 3 * triangles[3 * triangle + 1], 3 * triangles[3 * triangle + 2]];
      const side = sideOf(a, b);
      if (side !== sideOf(b, c) || side !== sideOf(c, a)) return;
      const height = areaWith(b, c) * (p[a + 2] - z) + areaWith(c, a) * (p[b + 2] - z) + areaWith(a, b) * (p[c + 2] - z);
      if (height * side > 0) winding += side;
    });
    return winding;
  };
}
