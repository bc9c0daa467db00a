import type { Gap } from '../geometry/closest.ts';
import { type Bound, interferenceBound, type PlaneChoice } from './bound.ts';
import { closestPoints } from './distance.ts';
import type { Pair } from './pair.ts';
import { type Finding, findInterference } from './state.ts';

export const MOST_WITNESSES = 500;

export interface Report extends Finding {
  /** Null unless the parts are separate. */
  readonly gap: Gap | null;
  readonly bound: Bound;
  /** False when a part is an open surface, which has no inside. */
  readonly containmentKnown: boolean;
}

export function reportOn(pair: Pair, choice?: PlaneChoice): Report {
  const finding = findInterference(pair, MOST_WITNESSES);
  const gap = finding.state === 'separate' ? closestPoints(pair) : null;
  const bound = interferenceBound(pair, finding.state, choice);
  // Faces are flat only to within the tolerance, so the bound could exceed the distance by about that.
  const value = Math.min(bound.value, gap?.distance ?? Infinity);
  return {
    ...finding,
    gap,
    bound: { ...bound, value },
    containmentKnown: pair.parts.every(({ collider }) => collider.solid.closed),
  };
}
