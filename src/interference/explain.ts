import { toOuter, turnOut } from '../geometry/pose.ts';
import { lerp, pointAt, type Vec3 } from '../geometry/vector.ts';
import { edgeAgainstPlane, heightOver, lineAgainstFace, newProbe, turnPlane } from './edge-face.ts';
import type { Pair } from './pair.ts';
import type { EdgeAndFace } from './state.ts';

/** One side of the face against Π0. Points are in the world. */
export interface SideAccount {
  readonly ends: readonly [Vec3, Vec3];
  /** A for each end against Π0, and B against the edge. */
  readonly heights: readonly [number, number];
  readonly lineDistance: number;
  /** Where it pierces Π0, if it does, and whether that is in the half-plane being counted. */
  readonly piercing: { readonly point: Vec3; readonly counted: boolean } | null;
}

export interface Account {
  readonly edge: readonly [Vec3, Vec3];
  /** A for each end of the edge against the face. */
  readonly heights: readonly [number, number];
  readonly normal: Vec3;
  /** Whether Π0 had to be turned off the edge's own face, because a vertex lay in it. */
  readonly turned: boolean;
  readonly sides: readonly SideAccount[];
  /** Equation 19. Within the tolerance of zero, the edge and face are not in general position. */
  readonly value: number;
  readonly isDegenerate: boolean;
}

/** Runs the test of one edge against one face, and keeps every number that it used. */
export function explainEdgeAndFace(pair: Pair, { owner, side, ownFace, face }: EdgeAndFace): Account {
  const view = pair.views[owner];
  const { frame, collider } = pair.parts[1 - owner];
  const edge = newProbe();
  view.loadSide(side, edge);
  view.loadPlane(ownFace, edge);
  const turned = lineAgainstFace(edge, collider, face, pair.tolerance, Infinity) === 0;
  if (turned) turnPlane(edge, 0.6);
  const endsOf = (points: ArrayLike<number>, first: number): [Vec3, Vec3] => [
    toOuter(frame, pointAt(points, first)),
    toOuter(frame, pointAt(points, first + 1)),
  ];
  const sides: SideAccount[] = [];
  const line = lineAgainstFace(edge, collider, face, 0, Infinity, (index, start, end, lineDistance) => {
    const ends = endsOf(collider.sides, 2 * index);
    const piercing =
      start > 0 !== end > 0 ? { point: lerp(...ends, start / (start - end)), counted: start > 0 !== lineDistance > 0 } : null;
    sides.push({ ends, heights: [start, end], lineDistance, piercing });
  });
  const value = Math.min(edgeAgainstPlane(edge, collider, face), line);
  const heights = [heightOver(collider, face, edge, 0), heightOver(collider, face, edge, 3)] as const;
  return {
    edge: endsOf(edge, 0),
    heights,
    normal: turnOut(frame, pointAt(edge, 2)),
    turned,
    sides,
    value,
    isDegenerate: Math.abs(value) <= pair.tolerance,
  };
}
