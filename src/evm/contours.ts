// Ayala and Vergara's boundary extraction: the contours of a 2D EVM, and which lies in which, from two sweeps along x.
import { DisjointSets } from '../geometry/disjoint-sets.ts';
import { SortedKeys } from '../geometry/sorted-keys.ts';
import type { Evm } from './evm.ts';

export interface Contour {
  /** x, y of each corner, with the region on the left: faces run counter-clockwise and holes clockwise. */
  readonly points: readonly number[];
  readonly isHole: boolean;
  /** The contour directly round this one, or -1: a hole's face, or the hole a face lies in. */
  readonly parent: number;
  /** Its label in the first sweep. */
  readonly label: number;
}

/** What one brink of a cut did to the contours. Labels count the contours in the order they were opened. */
export interface BrinkEvent {
  readonly x: number;
  readonly low: number;
  readonly high: number;
  readonly effect: 'opens' | 'extends' | 'merges' | 'closes';
  readonly label: number;
  /** The label that ends in a merge. */
  readonly absorbed: number;
  /** Whether a horizontal edge ends at its low end, and at its high end. Where none ends, one starts. */
  readonly meets: readonly [boolean, boolean];
  /** Whether it starts or ends at a non-manifold vertex. */
  readonly crosses: boolean;
}

export interface ContourOptions {
  /** Whether faces that share only a vertex stay one non-manifold face. By default they are split. */
  readonly keepNonManifold?: boolean;
  readonly onBrink?: (event: BrinkEvent) => void;
}

/** A horizontal edge that the sweep line crosses: an extreme vertex of the active section. */
interface ActiveEdge {
  readonly corner: number;
  readonly solidAbove: boolean;
  readonly label: number;
}

interface Opening {
  readonly corner: number;
  readonly isHole: boolean;
  /** The label of the section's vertex just below, or -1. */
  readonly below: number;
}

export function contoursOf(region: Evm, options: ContourOptions = {}): Contour[] {
  const { points, next, openings, labels } = linkContours(region, options);
  // The second sweep. A contour's place follows from its neighbour in the section where it opened, which the first
  // sweep noted. That keeps it linear where storing whole sections would not be.
  const contours: Contour[] = [];
  const contourOfLabel: number[] = [];
  openings.forEach(({ corner, isHole, below }, label) => {
    if (labels.find(label) !== label) return;
    const neighbour = below < 0 ? -1 : contourOfLabel[labels.find(below)];
    const parent = neighbour >= 0 && contours[neighbour].isHole === isHole ? contours[neighbour].parent : neighbour;
    const loop: number[] = [];
    for (let at = corner; loop.length === 0 || at !== corner; at = next[at]) loop.push(points[2 * at], points[2 * at + 1]);
    contourOfLabel[label] = contours.push({ points: loop, isHole, parent, label }) - 1;
  });
  return contours;
}

/** The first sweep: XORs each cut into the active section, and links and labels the corners as it goes. */
function linkContours({ coordinates }: Evm, { keepNonManifold = false, onBrink }: ContourOptions) {
  const points: number[] = [];
  const next: number[] = [];
  const openings: Opening[] = [];
  const labels = new DisjointSets();
  const heights = new SortedKeys();
  const active = new Map<number, ActiveEdge>();
  const join = (edge: ActiveEdge, corner: number) => {
    if (edge.solidAbove) next[edge.corner] = corner;
    else next[corner] = edge.corner;
  };

  for (let at = 0; at < coordinates.length; at += 4) {
    const [x, bottom, top] = [coordinates[at], coordinates[at + 1], coordinates[at + 3]];
    let below = active.get(heights.before(bottom));
    let endingAtLow = active.get(bottom);
    let wasSolid = (endingAtLow ?? below)?.solidAbove ?? false;
    if (endingAtLow) active.delete(bottom);
    heights.toggle(bottom);
    // Edges that pass through the brink cut it into pieces at non-manifold vertices.
    for (let low = bottom; low < top; wasSolid = !wasSolid) {
      const high = Math.min(heights.after(low), top);
      const passing = active.get(high);
      const endingAtHigh = high === top || wasSolid !== keepNonManifold ? passing : undefined;
      const lowCorner = next.push(-1, -1) - 2;
      const highCorner = lowCorner + 1;
      points.push(x, low, x, high);
      if (wasSolid) next[lowCorner] = highCorner;
      else next[highCorner] = lowCorner;

      const first = labels.find((endingAtLow ?? endingAtHigh)?.label ?? labels.add());
      const second = endingAtHigh ? labels.find(endingAtHigh.label) : first;
      const label = Math.min(first, second);
      labels.unite(first, second);
      if (!endingAtLow && !endingAtHigh) openings.push({ corner: lowCorner, isHole: wasSolid, below: below?.label ?? -1 });
      if (endingAtLow) join(endingAtLow, lowCorner);
      else {
        below = { corner: lowCorner, solidAbove: !wasSolid, label };
        active.set(low, below);
      }
      if (endingAtHigh) {
        join(endingAtHigh, highCorner);
        active.delete(high);
      } else {
        below = { corner: highCorner, solidAbove: wasSolid, label };
        active.set(high, below);
      }
      if (onBrink) {
        const effect =
          endingAtLow && endingAtHigh
            ? first === second
              ? 'closes'
              : 'merges'
            : endingAtLow || endingAtHigh
              ? 'extends'
              : 'opens';
        onBrink({
          x,
          low,
          high,
          effect,
          label,
          absorbed: Math.max(first, second),
          meets: [Boolean(endingAtLow), Boolean(endingAtHigh)],
          crosses: low > bottom || high < top,
        });
      }
      endingAtLow = endingAtHigh ? undefined : passing;
      low = high;
    }
    heights.toggle(top);
  }
  return { points, next, openings, labels };
}
