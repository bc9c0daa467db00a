import { type Mesh, triangleCount, vertexCount } from '../geometry/mesh.ts';
import { halfEdgesOf, nextInTriangle, twinsOf } from '../solid/half-edges.ts';
import { findShells, type Shell } from '../solid/shells.ts';

export const shellsOf = (mesh: Mesh): Shell[] => findShells(mesh, twinsOf(mesh, halfEdgesOf(mesh)));

export function topologyOfMesh(mesh: Mesh): { shells: number; genus: number } {
  const shells = shellsOf(mesh).length;
  return { shells, genus: shells - (vertexCount(mesh) - triangleCount(mesh) / 2) / 2 };
}

/** The half-edges that repeat an earlier one. Four triangles meet there, so the mesh is no two-manifold. */
export function repeatedSides(mesh: Mesh): number[] {
  const { triangles } = mesh;
  const seen = new Set<number>();
  return [...triangles.keys()].filter(
    (side) => seen.size === seen.add(triangles[side] * vertexCount(mesh) + triangles[nextInTriangle(side)]).size,
  );
}
