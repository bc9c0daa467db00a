import { InputError } from '../geometry/input-error.ts';

const MAX_RUNS = 2 ** 26;

/** The runs of some scan lines. Line i has runs `starts[i]` up to `starts[i + 1]`, in rising order. */
export interface Runs {
  readonly starts: Uint32Array;
  /** Two for each run. */
  readonly ends: Uint16Array;
  /** For each run, its part, which names its material. */
  readonly parts: Uint16Array;
}

/** Gives a row of lines, or null if all are empty. The arrays are reused for the next row. */
export type RowSource = (row: number) => Runs | null;

/** Collects runs line by line. */
export class RunWriter implements Runs {
  readonly starts: Uint32Array;
  ends: Uint16Array;
  parts: Uint16Array;
  count = 0;

  constructor(lines: number) {
    this.starts = new Uint32Array(lines + 1);
    // Room for two runs a line. Pages that are never written take no memory.
    this.ends = new Uint16Array(4 * lines + 2);
    this.parts = new Uint16Array(2 * lines + 1);
  }

  add(from: number, to: number, part: number): void {
    if (this.count === this.parts.length) this.reserve(1);
    this.ends[2 * this.count] = from;
    this.ends[2 * this.count + 1] = to;
    this.parts[this.count++] = part;
  }

  endLine(line: number): void {
    this.starts[line + 1] = this.count;
  }

  reserve(more: number): void {
    const needed = this.count + more;
    if (needed <= this.parts.length) return;
    if (needed > MAX_RUNS) throw new InputError('it has more than 67 million runs, which is the limit; lower the resolution');
    const { ends, parts } = this;
    this.parts = new Uint16Array(Math.min(MAX_RUNS, Math.ceil(1.5 * needed)));
    this.ends = new Uint16Array(2 * this.parts.length);
    this.parts.set(parts);
    this.ends.set(ends);
  }
}

function copyShifted(from: Uint32Array, to: Uint32Array, shift: number): void {
  for (let at = 0; at < to.length; at++) to[at] = from[at] + shift;
}

/** Stores a square of lines, row after row. */
export function collectRows(source: RowSource, side: number, onProgress?: (share: number) => void): Runs {
  const all = new RunWriter(side * side);
  for (let row = 0; row < side; row++) {
    const runs = source(row);
    const count = runs?.starts[side] ?? 0;
    all.reserve(count);
    if (runs) {
      all.ends.set(runs.ends.subarray(0, 2 * count), 2 * all.count);
      all.parts.set(runs.parts.subarray(0, count), all.count);
      copyShifted(runs.starts, all.starts.subarray(row * side, (row + 1) * side + 1), all.count);
    } else all.starts.fill(all.count, row * side + 1, (row + 1) * side + 1);
    all.count += count;
    onProgress?.(row / side);
  }
  return { starts: all.starts, ends: all.ends.subarray(0, 2 * all.count), parts: all.parts.subarray(0, all.count) };
}

export const storedRows =
  (runs: Runs, side: number): RowSource =>
  (row) => ({ ...runs, starts: runs.starts.subarray(row * side, (row + 1) * side + 1) });

export const bytesOfRuns = ({ starts, ends, parts }: Runs): number => starts.byteLength + ends.byteLength + parts.byteLength;
