import { closestPoints } from './distance.ts';
import { type Counters, Pair, type PlacedPart } from './pair.ts';
import { findInterference, type State } from './state.ts';

export interface Survey {
  /** The state of one part against each of the others. */
  readonly states: readonly State[];
  /** The other part that matters most: one that it overlaps, else one that it touches, else the nearest. -1 if there is none. */
  readonly nearest: number;
}

/** What a drag asks for each pose. Far parts cost one box test each. */
export function survey(part: PlacedPart, others: readonly PlacedPart[], counters?: Counters): Survey {
  const pairs = others.map((other) => new Pair(part, other, counters));
  const states = pairs.map((pair) => findInterference(pair).state);
  let nearest = states.includes('overlapping') ? states.indexOf('overlapping') : states.indexOf('touching');
  if (nearest >= 0) return { states, nearest };
  const boxGaps = pairs.map((pair) => pair.views[0].squaredGap(0, 0));
  let least = Infinity;
  for (const at of [...pairs.keys()].sort((a, b) => boxGaps[a] - boxGaps[b])) {
    const gap = boxGaps[at] < least ** 2 ? closestPoints(new Pair(part, others[at]), least) : null;
    if (gap) [nearest, least] = [at, gap.distance];
  }
  return { states, nearest };
}
