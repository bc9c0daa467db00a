import { convexBodyOf } from '../geometry/convex-body.ts';
import { heightAbove, type Plane } from '../geometry/plane.ts';
import { cross, dot, negate, normalize, planeBasis, type Vec3 } from '../geometry/vector.ts';
import { acrossAxis, areBelow, isParallel, isSquare, rangeAlong } from './directions.ts';
import type { FaceNode } from './face-graph.ts';
import { type Polytope, polytopeOf } from './polytope.ts';

/** Frames are made from the directions of this many of the largest faces. */
const MOST_DIRECTIONS = 10;

export interface Stock {
  readonly kind: 'box' | 'hull';
  readonly axes: readonly Vec3[];
  readonly polytope: Polytope;
  readonly faces: ReadonlySet<number>;
}

export const boxAround = (points: readonly Vec3[], axes: readonly Vec3[]): Plane[] =>
  axes.flatMap((axis) => {
    const [low, high] = rangeAlong(points, axis);
    return [
      { normal: axis, offset: high },
      { normal: negate(axis), offset: -low },
    ];
  });

/** The box on whose sides most of the part's faces lie, or the hull if the part is rounder than any box. */
export function stockOf(graph: readonly FaceNode[], points: readonly Vec3[], margin: number): Stock {
  const areaOf = (faces: readonly number[]) => faces.reduce((sum, face) => sum + graph[face].area, 0);
  const onHull = [...graph.keys()]
    .filter((face) => areBelow(points, graph[face].plane, margin) && !areBelow(points, graph[face].plane, -margin))
    .sort((a, b) => graph[b].area - graph[a].area);
  const directions: Vec3[] = [];
  for (const { plane } of onHull.map((face) => graph[face]))
    if (directions.length < MOST_DIRECTIONS && !directions.some((known) => isParallel(known, plane.normal)))
      directions.push(plane.normal);
  const frames = (directions.length > 0 ? directions : [graph[0].plane.normal]).flatMap((first, at) =>
    [...directions.slice(at + 1).filter((second) => isSquare(first, second)), planeBasis(first)[0]].map((second) => {
      const square = normalize(acrossAxis(second, first));
      const axes = [first, square, cross(first, square)];
      const sides = axes.map((axis) => onHull.filter((face) => isParallel(graph[face].plane.normal, axis)));
      const planes = boxAround(points, axes);
      const covered = planes.filter((plane) => sides.flat().some((face) => dot(graph[face].plane.normal, plane.normal) > 0.9));
      return { axes, sides, planes, count: covered.length, area: areaOf(sides.flat()) };
    }),
  );
  const { axes, sides, planes } = frames.sort((a, b) => b.count - a.count || b.area - a.area)[0];
  const others = onHull.filter((face) => !sides.flat().includes(face));
  const [least, middle] = sides.map(areaOf).sort((a, b) => a - b);
  // A few large faces off the box are chamfers; many are the part's own curve.
  if (others.length < 8 || areaOf(others) < least + middle)
    return { kind: 'box', axes, polytope: polytopeOf(planes, points), faces: new Set(sides.flat()) };
  return { kind: 'hull', axes, polytope: hullOf(points, margin), faces: new Set(onHull) };
}

function hullOf(points: readonly Vec3[], margin: number): Polytope {
  const body = convexBodyOf(Float64Array.from(points.flat()), [...points.keys()]);
  const planes: Plane[] = [];
  for (let at = 0; body && at < body.triangles.length / 3; at++) {
    const [x, y, z, offset] = body.planes.slice(4 * at, 4 * at + 4);
    const corners = body.triangles.slice(3 * at, 3 * at + 3).map((corner) => points[corner]);
    const isKnown = planes.some(
      (known) => dot(known.normal, [x, y, z]) > 0.9 && corners.every((corner) => Math.abs(heightAbove(known, corner)) < margin),
    );
    if (Number.isFinite(offset) && !isKnown) planes.push({ normal: [x, y, z], offset });
  }
  return polytopeOf(planes, points);
}
