import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineSums } from './line-sums.ts';
import { RunWriter } from './runs.ts';

const MATERIAL_OF_PART = [1, 0, 1];
const rising = (each, minLength) => fc.uniqueArray(each, { minLength, maxLength: 8 }).map((all) => all.toSorted((a, b) => a - b));
// Few steps, so that runs often end on planes and on each other. Part 3 stands for a gap.
const someLine = fc
  .tuple(rising(fc.nat(30), 0), fc.array(fc.nat(3), { minLength: 8, maxLength: 8 }))
  .map(([steps, parts]) => steps.slice(1).flatMap((to, at) => (parts[at] < 3 ? [{ from: steps[at], to, part: parts[at] }] : [])));
const someDepths = rising(
  fc.integer({ min: -8, max: 130 }).map((quarters) => quarters / 4),
  2,
);
const SAMPLES = [0, 0, 1].map((cell, line) => ({ at: line, line, cell, weight: 1 / (line + 2) }));

function rowOf(lines) {
  const row = new RunWriter(lines.length);
  for (const [line, runs] of lines.entries()) {
    for (const { from, to, part } of runs) row.add(from, to, part);
    row.endLine(line);
  }
  return row;
}

test('marks add up to what each run fills of each cell, and closes of each face', () =>
  fc.assert(
    fc.property(someDepths, fc.array(someLine, { minLength: 9, maxLength: 9 }), (depths, lines) => {
      const errors = new Map();
      const add = (key, share) => errors.set(String(key), (errors.get(String(key)) ?? 0) + share);
      for (const [at, runs] of lines.entries()) {
        const [column, row] = [SAMPLES[at % 3], SAMPLES[Math.floor(at / 3)]];
        const weight = column.weight * row.weight;
        for (const [plane, depth] of depths.entries()) {
          const closer = runs.find(({ from, to }) => from - 1 <= depth && depth <= to + 1);
          if (closer) add(['face', MATERIAL_OF_PART[closer.part], column.cell, row.cell, plane], -weight);
          const next = depths[plane + 1];
          for (const { from, to, part } of next === undefined ? [] : runs) {
            const inside = Math.max(0, Math.min(to, next) - Math.max(from, depth));
            add(['cell', MATERIAL_OF_PART[part], column.cell, row.cell, plane], (-weight * inside) / (next - depth));
          }
        }
      }
      const source = (row) => rowOf(lines.slice(3 * row, 3 * row + 3));
      const sums = new LineSums(Float64Array.from(depths), MATERIAL_OF_PART);
      sums.forEachStack(source, SAMPLES, SAMPLES, (material, column, row, filled, closed) => {
        for (const [at, share] of filled.entries()) add(['cell', material, column, row, at], share);
        for (const [at, share] of closed.entries()) add(['face', material, column, row, at], share);
      });
      expect([...errors].filter(([, error]) => !(Math.abs(error) < 1e-12))).toEqual([]);
    }),
  ));
