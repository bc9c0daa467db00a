import { compactMesh, type Mesh } from '../geometry/mesh.ts';
import { PointIndex } from '../geometry/point-index.ts';
import { triangulate } from '../geometry/triangulate.ts';
import { distance, distanceToSegment, pointAt } from '../geometry/vector.ts';
import { nextInTriangle } from '../solid/half-edges.ts';
import { splitEdges } from '../solid/seams.ts';
import { areaWithin } from './face-geometry.ts';
import type { PlaneSolid } from './plane-solid.ts';

export interface FacedMesh {
  readonly mesh: Mesh;
  readonly faceOfTriangle: Uint32Array;
}

/** A watertight mesh of the solid's faces, which are numbered afresh. */
export function meshOfPlaneSolid(solid: PlaneSolid): FacedMesh {
  const index = new PointIndex();
  const triangles: number[] = [];
  const sourceFacets: number[] = [];
  const cornersOf: number[][] = [];
  const outlines = new Set<number>();
  const keyOf = (from: number, to: number) => from * solid.points.length + to;
  solid.sides.forEach((sides, face) => {
    if (sides.length === 0) return;
    const loops = solid
      .loopsOf(face)
      .sort((a, b) => areaWithin(solid, face, b) - areaWithin(solid, face, a))
      .map((loop) =>
        loop.map((side) => index.numberOf(...solid.start(side))).filter((vertex, at, all) => vertex !== all.at(at - 1)),
      );
    for (const loop of loops) for (const [at, vertex] of loop.entries()) outlines.add(keyOf(vertex, loop[(at + 1) % loop.length]));
    triangulate(index.pool.positions, loops[0], loops.slice(1)).forEach((corner, at) => {
      triangles.push(corner);
      if (at % 3 === 0) sourceFacets.push(cornersOf.length);
    });
    cornersOf.push(loops.flat());
  });
  const positions = index.pool.toArray();
  const used = new Set(triangles.map((vertex, at) => keyOf(vertex, triangles[nextInTriangle(at)])));
  const facets = { positions, triangles: Uint32Array.from(triangles), sourceFacets: Uint32Array.from(sourceFacets) };
  // A diagonal may run straight through other corners of its face.
  const whole = splitEdges(facets, (halfEdge) => {
    const [from, to] = [triangles[halfEdge], triangles[nextInTriangle(halfEdge)]];
    if (outlines.has(keyOf(from, to)) || used.has(keyOf(to, from))) return undefined;
    const [a, b] = [pointAt(positions, from), pointAt(positions, to)];
    return [...new Set(cornersOf[sourceFacets[Math.floor(halfEdge / 3)]])]
      .filter((corner) => corner !== from && corner !== to && distanceToSegment(pointAt(positions, corner), a, b) < 1e-9)
      .sort((first, second) => distance(a, pointAt(positions, first)) - distance(a, pointAt(positions, second)));
  });
  return { mesh: compactMesh(whole.positions, whole.triangles), faceOfTriangle: whole.sourceFacets };
}
