import { lowerBound, SortedKeys } from '../geometry/sorted-keys.ts';
import { distinctValues, type Evm, emptyEvm } from './evm.ts';

/** XORs `values[from…to)`, taken every `stride`, into a sorted line. */
function toggleInto(line: number[], values: readonly number[], from: number, to: number, stride: number): number[] {
  if (line.length > 8 * (to - from)) {
    for (let i = from; i < to; i += stride) {
      const at = lowerBound(line, values[i]);
      if (line[at] === values[i]) line.splice(at, 1);
      else line.splice(at, 0, values[i]);
    }
    return line;
  }
  const merged: number[] = [];
  let at = 0;
  for (let i = from; i < to; i += stride) {
    while (at < line.length && line[at] < values[i]) merged.push(line[at++]);
    if (at < line.length && line[at] === values[i]) at++;
    else merged.push(values[i]);
  }
  while (at < line.length) merged.push(line[at++]);
  return merged;
}

const NOTHING: readonly number[] = [];

/** The part of a line's intervals between low and high. */
function clipLine(line: readonly number[], low: number, high: number): readonly number[] {
  if (line.length === 0 || line[0] >= high || line[line.length - 1] <= low) return NOTHING;
  let first = lowerBound(line, low);
  if (first < line.length && line[first] === low) first++;
  const end = lowerBound(line, high);
  if (first === end && first % 2 === 0) return NOTHING;
  const clipped = first % 2 ? [low] : [];
  for (let at = first; at < end; at++) clipped.push(line[at]);
  if (end % 2) clipped.push(high);
  return clipped;
}

/** The overlap of two lines, each a rising list of interval ends. */
function intersectLines(a: readonly number[], b: readonly number[]): number[] {
  const overlap: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const low = Math.max(a[i], b[j]);
    const high = Math.min(a[i + 1], b[j + 1]);
    if (low < high) overlap.push(low, high);
    if (a[i + 1] === high) i += 2;
    else j += 2;
  }
  return overlap;
}

/**
 * The current section of a sweep through a 3D solid. A cut usually changes a small part of a large section, so the
 * section is kept line by line, and a Fenwick tree of XORed lines gives its 1D section anywhere without a full sweep.
 */
export class Section {
  private readonly places: number[];
  private readonly lines: number[][];
  private readonly partialXors: number[][];
  private readonly occupied = new SortedKeys();

  constructor(solid: Evm) {
    this.places = distinctValues(solid.coordinates, 3, 1);
    this.lines = this.places.map(() => []);
    this.partialXors = this.places.map(() => []);
  }

  /** Next section = previous section XOR plane of vertices. */
  pass({ coordinates }: Evm): void {
    const { lines, partialXors } = this;
    for (let from = 0, to = 0; from < coordinates.length; from = to) {
      while (to < coordinates.length && coordinates[to] === coordinates[from]) to += 2;
      const rank = lowerBound(this.places, coordinates[from]);
      const wasEmpty = lines[rank].length === 0;
      lines[rank] = toggleInto(lines[rank], coordinates, from + 1, to, 2);
      if (wasEmpty !== (lines[rank].length === 0)) this.occupied.toggle(rank);
      for (let node = rank; node < lines.length; node |= node + 1)
        partialXors[node] = toggleInto(partialXors[node], coordinates, from + 1, to, 2);
    }
  }

  /** The part of a 2D region that lies in the section. It looks at the section only within the region's box. */
  overlap({ coordinates: region }: Evm): Evm {
    if (region.length === 0 || this.occupied.size === 0) return emptyEvm(2);
    let [low, high] = [Infinity, -Infinity];
    for (let at = 1; at < region.length; at += 2) {
      low = Math.min(low, region[at]);
      high = Math.max(high, region[at]);
    }
    const firstRank = lowerBound(this.places, region[0]);
    const ranks = this.occupied.between(firstRank, lowerBound(this.places, region[region.length - 2]));
    let ofSection: number[] = [];
    for (let node = firstRank - 1; node >= 0; node = (node & (node + 1)) - 1) {
      const line = clipLine(this.partialXors[node], low, high);
      if (line.length > 0) ofSection = toggleInto(ofSection, line, 0, line.length, 1);
    }
    const coordinates: number[] = [];
    let ofRegion: number[] = [];

    for (let from = 0, next = 0; from < region.length; ) {
      const place = Math.min(region[from], next < ranks.length ? this.places[ranks[next]] : Infinity);
      const line =
        next < ranks.length && this.places[ranks[next]] === place ? clipLine(this.lines[ranks[next++]], low, high) : NOTHING;
      let to = from;
      while (to < region.length && region[to] === place) to += 2;
      if (line.length === 0 && to === from) continue;
      // The overlap changes only between the ends of what is toggled here.
      const start = Math.min(line[0] ?? Infinity, to > from ? region[from + 1] : Infinity);
      const end = Math.max(line[line.length - 1] ?? -Infinity, to > from ? region[to - 1] : -Infinity);
      const previous = intersectLines(clipLine(ofRegion, start, end), clipLine(ofSection, start, end));
      if (line.length > 0) ofSection = toggleInto(ofSection, line, 0, line.length, 1);
      if (to > from) ofRegion = toggleInto(ofRegion, region, from + 1, to, 2);
      from = to;
      const current = intersectLines(clipLine(ofRegion, start, end), clipLine(ofSection, start, end));
      for (const value of toggleInto(previous, current, 0, current.length, 1)) coordinates.push(place, value);
    }
    return { dimension: 2, coordinates };
  }
}
