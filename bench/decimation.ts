// The peer for both kinds of DPS.
import { MeshoptSimplifier } from 'meshoptimizer';
import { compactMesh, type Mesh, triangleCount } from '../src/geometry/mesh.ts';
import { measuredError } from '../src/simplification/error.ts';
import { crossesItself, hasManifoldEdges } from '../src/testing/crossings.ts';

export function decimated({ positions, triangles }: Mesh, count: number): Mesh {
  return compactMesh(positions, MeshoptSimplifier.simplify(triangles, Float32Array.from(positions), 3, 3 * count, 1)[0]);
}

/** The fewest triangles at which the peer's error, measured the same way, is no larger. */
export function fewestWithin(mesh: Mesh, error: number): number {
  let [low, high] = [4, triangleCount(mesh)];
  while (high - low > 1) {
    const middle = Math.round(Math.sqrt(low * high) + 0.1);
    const result = decimated(mesh, middle);
    if (triangleCount(result) > 0 && measuredError(mesh, result, 'in') <= error) high = middle;
    else low = middle;
  }
  return high;
}

export const isValid = (mesh: Mesh) => hasManifoldEdges(mesh) && !crossesItself(mesh, 1e-7);
