import { BoxTree, triangleBoxes } from '../geometry/box-tree.ts';
import { type Mesh, triangleCorners, triangleCount } from '../geometry/mesh.ts';
import { cross, dot, length, lerp, subtract, type Vec3 } from '../geometry/vector.ts';

function pierces(p: Vec3, q: Vec3, [a, b, c]: readonly Vec3[], margin: number): boolean {
  const normal = cross(subtract(b, a), subtract(c, a));
  const [from, to] = [p, q].map((end) => dot(subtract(end, a), normal) / length(normal));
  if (length(normal) < margin ** 2 || !(Math.min(from, to) < -margin && Math.max(from, to) > margin)) return false;
  const point = lerp(p, q, from / (from - to));
  const isLeftOf = (u: Vec3, v: Vec3) =>
    dot(cross(subtract(v, u), subtract(point, u)), normal) > margin * length(normal) * length(subtract(v, u));
  return isLeftOf(a, b) && isLeftOf(b, c) && isLeftOf(c, a);
}

/** Whether a side of one triangle passes through another, by more than the margin. */
export function crossesItself(mesh: Mesh, margin: number): boolean {
  const boxes = triangleBoxes(mesh.positions, mesh.triangles);
  const tree = new BoxTree(boxes);
  for (let triangle = 0; triangle < triangleCount(mesh); triangle++) {
    const corners = triangleCorners(mesh, triangle);
    const [x0, y0, z0, x1, y1, z1] = boxes.subarray(6 * triangle, 6 * triangle + 6);
    const isPierced = (other: number) =>
      corners.some((p, at) => pierces(p, corners[(at + 1) % 3], triangleCorners(mesh, other), margin));
    if (tree.someInBox(x0, y0, z0, x1, y1, z1, isPierced)) return true;
  }
  return false;
}

/** Whether every side is used once each way, with vertices told apart by their coordinates. */
export function hasManifoldEdges({ positions, triangles }: Mesh): boolean {
  const name = (at: number) => positions.subarray(3 * triangles[at], 3 * triangles[at] + 3).join();
  const sides = Array.from(triangles, (_, at) => [name(at), name(at % 3 === 2 ? at - 2 : at + 1)]);
  const known = new Set(sides.map((ends) => ends.join(' ')));
  return known.size === sides.length && sides.every(([from, to]) => from !== to && known.has(`${to} ${from}`));
}
