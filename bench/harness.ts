import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { triangleCount } from '../src/geometry/mesh.ts';
import type { Solid } from '../src/solid/solid.ts';

export interface Row {
  readonly name: string;
  readonly ratio: number;
  /** The ratio to reach, or with `atMost` the one to stay under. Null for a row that only informs. */
  readonly target: number | null;
  readonly atMost?: boolean;
  readonly detail: string;
}

export interface NamedSolid {
  readonly name: string;
  readonly solid: Solid;
}

/** Gets the meshes of the folder named on the command line, if one was. */
export type Suite = (given: readonly NamedSolid[]) => AsyncGenerator<Row>;

export interface Timing<Result> {
  readonly ms: number;
  readonly result: Result;
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of several runs after warming up. Slow work gets fewer runs. */
export async function time<Result>(work: () => Result | Promise<Result>, budgetMs = 1000): Promise<Timing<Result>> {
  const warmUntil = performance.now() + budgetMs / 4;
  const began = performance.now();
  let result = await work();
  // Work that takes this long warms itself up, and is run once.
  if (performance.now() - began > 10_000) return { ms: performance.now() - began, result };
  while (performance.now() < warmUntil) result = await work();
  const runs: number[] = [];
  for (let spent = 0; runs.length < 3 || (spent < budgetMs && runs.length < 200); spent += runs[runs.length - 1]) {
    const start = performance.now();
    result = await work();
    runs.push(performance.now() - start);
  }
  return { ms: median(runs), result };
}

/** A timing means nothing unless both sides gave the same answer. */
export function requireAgreement(what: string, ours: number, theirs: number, relativeError: number): void {
  if (!(Math.abs(ours - theirs) <= relativeError * Math.abs(theirs)))
    throw new Error(`${what}: we say ${ours}, the peer says ${theirs}`);
}

export const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');
export const ms = (timing: { readonly ms: number }): string => `${figure(timing.ms)} ms`;

export const largestFirst = (given: readonly NamedSolid[]): Solid[] =>
  given.map(({ solid }) => solid).sort((a, b) => triangleCount(b.mesh) - triangleCount(a.mesh));

/** The time ratio for exactly ten times the size, by the power law through two timings. */
export const growthOf = (small: { ms: number; size: number }, large: { ms: number; size: number }): number =>
  (large.ms / small.ms) ** (1 / Math.log10(large.size / small.size));

export function peakMegabytes(): number {
  // On Linux, `maxRSS` starts at the parent's size.
  const own = existsSync('/proc/self/status') && /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'));
  return (own ? Number(own[1]) : process.resourceUsage().maxRSS) / 1024;
}

function liveMegabytes(): number {
  setFlagsFromString('--expose-gc');
  // Typed arrays are given back a collection late.
  for (let pass = 0; pass < 3; pass++) runInNewContext('gc')();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** The memory that a result keeps alive, averaged over a few. */
export async function heldMegabytes(make: () => unknown): Promise<number> {
  const held = [await make()];
  const before = liveMegabytes();
  held.push(await make(), await make());
  return (liveMegabytes() - before) / (held.length - 1);
}
