import { flipPlane } from '../geometry/plane.ts';
import { dot } from '../geometry/vector.ts';
import { areBelow, type FaceNode, reachedFrom } from './face-graph.ts';
import { type Polytope, polytopeOf } from './polytope.ts';
import { ringOf } from './profile.ts';

export interface Protrusion {
  readonly base: number;
  readonly walls: readonly number[];
  /** The walls and what closes them. */
  readonly faces: readonly number[];
  readonly polytope: Polytope;
}

/** Convex volumes that stand in the middle of a face: a closed ring of walls meets it at concave edges, and each other at convex ones. */
export function protrusionsOf(graph: readonly FaceNode[], margin: number): Protrusion[] {
  const found: Protrusion[] = [];
  const taken = new Set<number>();
  for (const base of [...graph.keys()].sort((a, b) => graph[b].area - graph[a].area)) {
    const left = new Set(graph[base].concave);
    const { plane } = graph[base];
    for (const seed of left) {
      const walls = reachedFrom(seed, (face) => [...graph[face].convex].filter((other) => graph[base].concave.has(other)));
      for (const wall of walls) left.delete(wall);
      if (walls.length < 3 || walls.some((wall) => taken.has(wall) || graph[wall].concave.size > 1)) continue;
      if (
        !ringOf(
          walls.map((wall) => graph[wall].plane.normal),
          plane.normal,
        )
      )
        continue;
      const points = walls.flatMap((wall) => graph[wall].points);
      const closes = (face: number) =>
        dot(graph[face].plane.normal, plane.normal) > 0.1 &&
        areBelow(points, graph[face].plane, margin) &&
        walls.every((wall) => areBelow(graph[face].points, graph[wall].plane, margin));
      const faces = reachedFrom(seed, (face) => [...graph[face].convex].filter((other) => walls.includes(other) || closes(other)));
      const all = faces.flatMap((face) => graph[face].points);
      const planes = [flipPlane(plane), ...faces.map((face) => graph[face].plane)];
      const isClosed = faces.some((face) => dot(graph[face].plane.normal, plane.normal) > 0.1);
      if (!isClosed || !planes.every((each) => areBelow(all, each, margin))) continue;
      for (const face of faces) taken.add(face);
      found.push({ base, walls, faces, polytope: polytopeOf(planes, all) });
    }
  }
  return found;
}
