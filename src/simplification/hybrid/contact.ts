// Whether a changed triangle runs into another. Doubt counts as contact, since a collapse can always be left undone.
import type { Mesh } from '../../geometry/mesh.ts';

/** In cells. */
const CLEARANCE = 1e-5;

/** A triangle's corners and then a segment's ends, all from the triangle's first corner. */
const p = new Float64Array(15);

function partedAlong(x: number, y: number, z: number): boolean {
  const b = p[3] * x + p[4] * y + p[5] * z;
  const c = p[6] * x + p[7] * y + p[8] * z;
  const from = p[9] * x + p[10] * y + p[11] * z;
  const to = p[12] * x + p[13] * y + p[14] * z;
  const gap = Math.max(Math.min(from, to) - Math.max(0, b, c), Math.min(0, b, c) - Math.max(from, to));
  return gap > 0 && gap * gap > CLEARANCE * CLEARANCE * (x * x + y * y + z * z);
}

/** Tries the axis across both a direction and the line between two of the points. */
function partedAcross(x: number, y: number, z: number, from: number, to: number): boolean {
  const dx = p[to] - p[from];
  const dy = p[to + 1] - p[from + 1];
  const dz = p[to + 2] - p[from + 2];
  return partedAlong(y * dz - z * dy, z * dx - x * dz, x * dy - y * dx);
}

/** Whether the side opposite one corner meets a triangle, by separating axes. */
function sideMeets({ positions, triangles }: Mesh, own: number, corner: number, other: number): boolean {
  const origin = 3 * triangles[3 * other];
  for (let point = 1; point < 5; point++) {
    const at = 3 * (point < 3 ? triangles[3 * other + point] : triangles[3 * own + ((corner + point - 2) % 3)]);
    for (let axis = 0; axis < 3; axis++) p[3 * point + axis] = positions[at + axis] - positions[origin + axis];
  }
  const x = p[4] * p[8] - p[5] * p[7];
  const y = p[5] * p[6] - p[3] * p[8];
  const z = p[3] * p[7] - p[4] * p[6];
  if (partedAlong(x, y, z) || partedAcross(x, y, z, 9, 12)) return false;
  for (let from = 0; from < 9; from += 3) {
    const to = (from + 3) % 9;
    if (partedAcross(x, y, z, from, to) || partedAcross(p[12] - p[9], p[13] - p[10], p[14] - p[11], from, to)) return false;
  }
  return true;
}

/** Triangles that share a side are left to the test for folds. With one shared corner, only the far sides can meet. */
export function trianglesMeet(mesh: Mesh, a: number, b: number): boolean {
  const { triangles } = mesh;
  let [shared, inA, inB] = [0, 0, 0];
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      if (triangles[3 * a + i] !== triangles[3 * b + j]) continue;
      shared++;
      inA = i;
      inB = j;
    }
  }
  if (shared > 0) return shared === 1 && (sideMeets(mesh, a, inA, b) || sideMeets(mesh, b, inB, a));
  for (let corner = 0; corner < 3; corner++) if (sideMeets(mesh, a, corner, b) || sideMeets(mesh, b, corner, a)) return true;
  return false;
}
