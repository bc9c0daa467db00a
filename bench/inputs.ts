import type { Step } from '../src/csg/shape.ts';
import { box, cut, cylinder, placed } from '../src/csg/steps.ts';
import { combine } from '../src/evm/booleans.ts';
import { boxEvm, type Evm, evmFromCorners } from '../src/evm/evm.ts';
import { UNIT_GRID, type Volume } from '../src/evm/volume.ts';
import { type Bounds, centreOf, cornersOf, diagonalOf } from '../src/geometry/bounds.ts';
import { type Frame, frameOf, turnOut } from '../src/geometry/pose.ts';
import { seededRandom } from '../src/geometry/random.ts';
import { add, along, byAxis, normalize, subtract, type Vec3 } from '../src/geometry/vector.ts';

const grid = (count: number) => Array.from({ length: count * count }, (_, at) => [at % count, Math.floor(at / count)] as const);

export function counterboredPlate(holesPerSide: number, sides: number): Step[] {
  const holes = grid(holesPerSide).flatMap(([i, j]) => [
    cut(cylinder([10 * i + 5, 10 * j + 5, 0], 2, 6, sides)),
    cut(cylinder([10 * i + 5, 10 * j + 5, 4], 3.5, 2, sides)),
  ]);
  return [box([0, 0, 0], [10 * holesPerSide, 10 * holesPerSide, 6]), ...holes];
}

/** A housing with bosses, cross bores and a round groove, whose saddles are the hard case for ASVP. */
export function housing(sides: number): Step[] {
  return [
    box([-30, -30, 0], [30, 30, 8]),
    cylinder([0, 0, 8], 18, 24, sides),
    cylinder([0, 26, 20], 7, 52, sides, [90, 0, 0]),
    cut(cylinder([0, 0, 0], 11, 32, sides)),
    cut(cylinder([0, 26, 20], 4, 52, sides, [90, 0, 0])),
    cut(placed({ kind: 'torus', radius: 14.5, tubeRadius: 1.5, sides }, [0, 0, 32])),
    ...grid(2).map(([i, j]) => cut(cylinder([46 * i - 23, 46 * j - 23, 0], 3, 8, sides))),
  ];
}

/** Cells of a cubic lattice, each solid with the given chance. */
export function latticeNoise(side: number, seed: number, chance = 0.5): Evm {
  const random = seededRandom(seed);
  const cells = Array.from({ length: side ** 3 }, (_, at) => byAxis((axis) => Math.floor(at / side ** axis) % side));
  return evmOfBoxes(cells.filter(() => random() < chance).map((min) => [min, add(min, [1, 1, 1])]));
}

/** A plate with pockets of different sizes and depths. */
export function pocketedPlate(pocketsPerSide: number): Evm {
  const random = seededRandom(1);
  const upTo = (most: number) => 1 + Math.floor(most * random());
  const pockets = grid(pocketsPerSide).map(([i, j]): [Vec3, Vec3] => [
    [8 * i + upTo(3), 8 * j + upTo(3), upTo(4)],
    [8 * i + 4 + upTo(3), 8 * j + 4 + upTo(3), 6],
  ]);
  return evmOfBoxes([
    [
      [0, 0, 0],
      [8 * pocketsPerSide, 8 * pocketsPerSide, 6],
    ],
    ...pockets,
  ]);
}

/** Its tree is as deep as it has steps. */
export const staircase = (steps: number): Evm =>
  evmOfBoxes(
    Array.from({ length: steps }, (_, at) => [
      [at, 0, 0],
      [at + 1, 1, at + 1],
    ]),
  );

/** The XOR of boxes. */
export const evmOfBoxes = (boxes: readonly (readonly [Vec3, Vec3])[]): Evm =>
  evmFromCorners(boxes.flatMap(([min, max]) => cornersOf({ min, max }).flat()));

/** Boxes added and cut, with corners on a lattice of the given side or, with none, anywhere. */
export function randomBoxes(count: number, seed: number, lattice?: number): Evm {
  const random = seededRandom(seed);
  const snap = (share: number) => (lattice ? Math.ceil(lattice * share) : Math.fround(share));
  const cluster = (size: number): Evm => {
    if (size > 1) return combine(cluster(size >> 1), cluster(size - (size >> 1)), 'union');
    const min = byAxis(() => snap(random()));
    return boxEvm({ min, max: byAxis((axis) => Math.fround(min[axis] + snap((1.5 * random()) / Math.cbrt(count)))) });
  };
  return combine(cluster(0.75 * count), cluster(0.25 * count), 'difference');
}

/** A scan of a porous ball, `side` × `side` × half that. Its pores keep their size in voxels. */
export function porousScan(side: number): Volume {
  const values = new Uint8Array(side ** 3 / 2).map((_, at) => {
    const [x, y, z] = [at % side, Math.floor(at / side) % side, Math.floor(at / side ** 2)];
    if (Math.hypot(x / 2 - side / 4, y / 2 - side / 4, z - side / 4) >= (47 / 256) * side) return 0;
    return 128 + 40 * (Math.sin(x / 9) * Math.cos(y / 9) + Math.sin(y / 9) * Math.cos(z / 9) + Math.sin(z / 9) * Math.cos(x / 9));
  });
  return { ...UNIT_GRID, size: [side, side, side / 2], values };
}

/** Places of a moving part near a fixed one, of which some overlap it. */
export function posesAround(fixed: Bounds, moving: Bounds, count: number): Frame[] {
  const random = seededRandom(1);
  const span = (diagonalOf(fixed) + diagonalOf(moving)) / 2;
  return Array.from({ length: count }, () => {
    const frame = frameOf({ position: [0, 0, 0], rotation: byAxis(() => 360 * random()) });
    const centre = along(centreOf(fixed), normalize(byAxis(() => random() - 0.5)), span * (0.35 + 0.35 * random()));
    return { ...frame, origin: subtract(centre, turnOut(frame, centreOf(moving))) };
  });
}
