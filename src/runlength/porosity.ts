// Section 3.3: how much of each cell, and of each cell face, the runs fill.
import { lowerBound } from '../geometry/sorted-keys.ts';
import { AXES, type Axis, byAxis, type Vec3 } from '../geometry/vector.ts';
import { assemblyRows, type RunLengthSolid } from './assembly.ts';
import { combineRows } from './booleans.ts';
import { refuseTooManyCells } from './planes.ts';
import { type RowSource, storedRows } from './runs.ts';
import { type Sample, samplesOf, toRescan } from './samples.ts';
import { axesOf, DEPTH_STEPS, linesOf, measureOf, type Space, shareOf } from './space.ts';

export type Planes = readonly (readonly number[])[];

/** A share for each cell, and by axis for each cell face across it. The first axis runs fastest. */
export interface Shares {
  readonly cells: Float32Array;
  readonly faces: readonly Float32Array[];
}

export interface FlowGrid {
  readonly space: Space;
  readonly planes: Planes;
  /** Fluid fractions and apertures. */
  readonly fluid: Shares;
  /** What each material fills. */
  readonly materials: readonly (Shares & { readonly name: string })[];
}

/** A face is open only where both its sides are, so a plane on a wall is closed. The sides are this share of the space away. */
const BESIDE = 1e-5;

/** How many cells there are along each axis, or with `across`, how many faces. */
export const countsOf = (planes: Planes, across?: Axis): Vec3 => byAxis((axis) => planes[axis].length - (axis === across ? 0 : 1));
const stridesOf = ([a, b]: Vec3): Vec3 => [1, a, a * b];

export function measureGrid(solid: RunLengthSolid, planes: Planes, onProgress?: (share: number) => void): FlowGrid {
  const { assembly, space } = solid;
  const names = [...new Set(assembly.map((part) => part.material))];
  refuseTooManyCells(countsOf(planes), names.length);
  const zeros = (across?: Axis) => new Float32Array(countsOf(planes, across).reduce((product, count) => product * count));
  const materials = names.map((name) => ({ name, cells: zeros(), faces: AXES.map(zeros) }));
  const sharesOfPart = assembly.map((part) => materials[names.indexOf(part.material)]);
  const [u, v, w] = axesOf(space);
  const depths = Float64Array.from(planes[w], (at) => DEPTH_STEPS * shareOf(space, w, at));
  const fill = new Filler(space, planes, depths, sharesOfPart);
  const rescan = (columns: readonly Sample[], rows: readonly Sample[], shiftU = 0, shiftV = 0) => {
    const placesOf = (samples: readonly Sample[], axis: Axis, shift: number) =>
      Float64Array.from(samples, ({ at }) => at + shift * (space.max[axis] - space.min[axis]));
    return assemblyRows(assembly, space, linesOf(space, placesOf(columns, u, shiftU), placesOf(rows, v, shiftV)));
  };

  const [columns, rows] = [samplesOf(space, u, planes[u]), samplesOf(space, v, planes[v])];
  const [allColumns, allRows] = [columns, rows].map(({ stored, finer }) => toRescan([...stored, ...finer]));
  fill.tally(storedRows(solid.runs, space.resolution), columns.stored, rows.stored);
  onProgress?.(0.4);
  for (const [across, down] of [
    [columns.finer, allRows],
    [toRescan(columns.stored), rows.finer],
  ])
    if (across.length > 0) fill.tally(rescan(across, down), across, down);
  onProgress?.(0.8);

  const [atU, atV] = [u, v].map((axis) => planes[axis].map((at, line) => ({ at, line, cell: line, weight: 1 })));
  fill.tally(combineRows(rescan(atU, allRows, -BESIDE), rescan(atU, allRows, BESIDE), 'union', atU.length), atU, allRows, u);
  const [before, after] = [-BESIDE, BESIDE].map((shift) => rescan(allColumns, atV, 0, shift));
  fill.tally(combineRows(before, after, 'union', allColumns.length), allColumns, atV, v);

  const faces = AXES.map((axis) => whatIsLeft(materials.map((material) => material.faces[axis])));
  return { space, planes, materials, fluid: { cells: whatIsLeft(materials.map((material) => material.cells)), faces } };
}

/** Also rounds the materials' shares, whose sums of many small weights fall a little beside 1. */
function whatIsLeft(filled: readonly Float32Array[]): Float32Array {
  const left = new Float32Array(filled[0].length).fill(1);
  const tidy = (share: number) => Math.max(0, Math.min(1, Math.round(1e4 * share) / 1e4));
  for (const shares of filled) {
    for (let at = 0; at < left.length; at++) {
      shares[at] = tidy(shares[at]);
      left[at] = tidy(left[at] - shares[at]);
    }
  }
  return left;
}

class Filler {
  private readonly space: Space;
  private readonly planes: Planes;
  /** The planes across the scan lines, in the steps that runs count. */
  private readonly depths: Float64Array;
  /** For each step, the first of them that is not more than a step before it. */
  private readonly firstPlane: Int32Array;
  private readonly sharesOfPart: readonly Shares[];

  constructor(space: Space, planes: Planes, depths: Float64Array, sharesOfPart: readonly Shares[]) {
    this.space = space;
    this.planes = planes;
    this.depths = depths;
    this.firstPlane = new Int32Array(DEPTH_STEPS + 1).map((_, depth) => lowerBound(depths, depth - 1));
    this.sharesOfPart = sharesOfPart;
  }

  /** Adds the sampled lines' runs to the cells and the faces that they cross, or with `across`, to the faces that they lie in. */
  tally(source: RowSource, columns: readonly Sample[], rows: readonly Sample[], across?: Axis): void {
    const { depths, firstPlane } = this;
    const [u, v, w] = axesOf(this.space);
    const [strides, faceStrides] = [stridesOf(countsOf(this.planes, across)), stridesOf(countsOf(this.planes, w))];
    for (const row of rows) {
      const runs = source(row.line);
      if (!runs) continue;
      for (const column of columns) {
        const weight = row.weight * column.weight;
        const firstCell = column.cell * strides[u] + row.cell * strides[v];
        const firstFace = column.cell * faceStrides[u] + row.cell * faceStrides[v];
        let closedUpTo = 0;
        for (let run = runs.starts[column.line]; run < runs.starts[column.line + 1]; run++) {
          const from = runs.ends[2 * run];
          const to = runs.ends[2 * run + 1];
          const { cells, faces } = this.sharesOfPart[runs.parts[run]];
          const filled = across === undefined ? cells : faces[across];
          for (let cell = Math.max(0, firstPlane[from] - 1); cell + 1 < depths.length && depths[cell] < to; cell++) {
            const inside = Math.min(to, depths[cell + 1]) - Math.max(from, depths[cell]);
            if (inside > 0) filled[firstCell + cell * strides[w]] += (weight * inside) / (depths[cell + 1] - depths[cell]);
          }
          if (across !== undefined) continue;
          for (closedUpTo = Math.max(closedUpTo, firstPlane[from]); depths[closedUpTo] <= to + 1; closedUpTo++)
            faces[w][firstFace + closedUpTo * faceStrides[w]] += weight;
        }
      }
    }
  }
}

/** The volume that a share of each cell adds up to. */
export function volumeOf({ space, planes }: FlowGrid, cells: Float32Array): number {
  const [a, b, c] = AXES.map((axis) => planes[axis].slice(1).map((to, cell) => measureOf(space, axis, planes[axis][cell], to)));
  let [volume, at] = [0, 0];
  for (const depth of c) for (const height of b) for (const width of a) volume += cells[at++] * width * height * depth;
  return volume;
}
