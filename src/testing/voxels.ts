// Voxel solids as sets of "x,y,z" keys: the slow, obvious twin of everything orthogonal.
import fc from 'fast-check';
import { type Evm, evmFromCorners } from '../evm/evm.ts';
import { cornersOf } from '../geometry/bounds.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { seededRandom } from '../geometry/random.ts';
import { AXES, add, byAxis, unitVector, type Vec3 } from '../geometry/vector.ts';

export type Voxels = Set<string>;

export const cellOf = (key: string): Vec3 => byAxis((axis) => Number(key.split(',')[axis]));

export const cellsOfCube = (side: number): Vec3[] =>
  Array.from({ length: side ** 3 }, (_, at) => byAxis((axis) => Math.floor(at / side ** axis) % side));

/** Half of the seeds give loose cubes and half give boxes added and cut. Both touch themselves a lot. */
export function randomVoxels(seed: number, side: number): Voxels {
  const random = seededRandom(seed);
  const cells = cellsOfCube(side);
  const voxels: Voxels = new Set();
  const density = 0.2 + 0.7 * random();
  if (seed % 2) for (const cell of cells) if (random() < density) voxels.add(cell.join());
  for (let count = seed % 2 ? 0 : 3 * side; count > 0 || voxels.size === 0; count--) {
    const low = byAxis(() => Math.floor(random() * side));
    const high = byAxis((axis) => low[axis] + 1 + Math.floor(random() * side * 0.7));
    const adds = random() < 0.6;
    for (const cell of cells.filter((at) => AXES.every((axis) => low[axis] <= at[axis] && at[axis] < high[axis]))) {
      if (adds) voxels.add(cell.join());
      else voxels.delete(cell.join());
    }
  }
  return voxels;
}

export const someVoxels = (largest = 6): fc.Arbitrary<Voxels> =>
  fc.tuple(fc.nat(), fc.integer({ min: 2, max: largest })).map(([seed, side]) => randomVoxels(seed, side));

export const evmOfVoxels = (voxels: Voxels): Evm =>
  evmFromCorners([...voxels].map(cellOf).flatMap((min) => cornersOf({ min, max: add(min, [1, 1, 1]) }).flat()));

/** Two triangles for each exposed unit square, with nothing welded. */
export function meshOfVoxels(voxels: Voxels): Mesh {
  const points: Vec3[] = [];
  for (const cell of [...voxels].map(cellOf)) {
    for (const axis of AXES) {
      for (const way of [-1, 1]) {
        if (voxels.has(add(cell, unitVector(axis, way)).join())) continue;
        const corner = (u: number, v: number) => byAxis((k) => cell[k] + [(way + 1) / 2, u, v][(k - axis + 3) % 3]);
        const square = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)];
        points.push(...(way > 0 ? [0, 1, 2, 0, 2, 3] : [0, 2, 1, 0, 3, 2]).map((at) => square[at]));
      }
    }
  }
  return { positions: Float64Array.from(points.flat()), triangles: Uint32Array.from(points.keys()) };
}

/** Sets of exposed unit squares that lie in one plane, look one way and are joined along edges. */
export function countVoxelFaces(voxels: Voxels): number {
  let count = 0;
  for (const axis of AXES) {
    for (const way of [-1, 1]) {
      const exposed = new Set([...voxels].filter((key) => !voxels.has(add(cellOf(key), unitVector(axis, way)).join())));
      for (const first of exposed) {
        count++;
        const face = [first];
        for (const key of face) {
          const steps = AXES.filter((other) => other !== axis).flatMap((other) => [unitVector(other), unitVector(other, -1)]);
          face.push(...steps.map((step) => add(cellOf(key), step).join()).filter((next) => exposed.delete(next)));
        }
      }
    }
  }
  return count;
}
