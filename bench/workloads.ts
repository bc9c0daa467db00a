// Each method at a size and at about ten times that size. Inputs are plain data, so that a fresh process can be given them.
import { primitiveMesh } from '../src/csg/primitive-mesh.ts';
import { asvp } from '../src/decomposition/convex/asv.ts';
import { asovp } from '../src/decomposition/orthogonal/asovp.ts';
import { combine } from '../src/evm/booleans.ts';
import { boundaryOf } from '../src/evm/boundary.ts';
import { type Evm, extremeVertexCount } from '../src/evm/evm.ts';
import { evmOfVolume, type Volume } from '../src/evm/volume.ts';
import { type Mesh, triangleCount } from '../src/geometry/mesh.ts';
import { frameOf, IDENTITY_POSE } from '../src/geometry/pose.ts';
import { colliderOf } from '../src/interference/collider.ts';
import { closestPoints } from '../src/interference/distance.ts';
import { Pair } from '../src/interference/pair.ts';
import { findInterference } from '../src/interference/state.ts';
import { runLengthSolid } from '../src/runlength/assembly.ts';
import { DEFAULT_GRID } from '../src/runlength/settings.ts';
import { directLevel } from '../src/simplification/direct.ts';
import { Octree } from '../src/simplification/octree.ts';
import { buildSolid, requireSolid } from '../src/solid/solid.ts';
import { solidOf } from '../src/testing/solids.ts';
import { housing, latticeNoise, porousScan, posesAround, randomBoxes } from './inputs.ts';

export interface Workload<Input = unknown> {
  readonly unit: string;
  inputs(): Promise<Input[]> | Input[];
  sizeOf(input: Input): number;
  /** Returns the work that is timed. */
  prepare(input: Input): () => unknown;
}

const solidOfMesh = (mesh: Mesh) => requireSolid(buildSolid(mesh));
const housingMesh = async (sides: number) => (await solidOf(housing(sides))).mesh;

const union = (...sizes: [boxes: number, lattice?: number][]): Workload<Evm[]> => ({
  unit: 'vertices',
  inputs: () => sizes.map(([boxes, lattice]) => [1, 2].map((seed) => randomBoxes(boxes, seed, lattice))),
  sizeOf: ([p]) => extremeVertexCount(p),
  prepare:
    ([p, q]) =>
    () =>
      combine(p, q, 'union'),
});

const onHousings = (sides: number[], prepare: Workload<Mesh>['prepare']): Workload<Mesh> => ({
  unit: 'triangles',
  inputs: () => Promise.all(sides.map(housingMesh)),
  sizeOf: triangleCount,
  prepare,
});

const onPosedRings = (ask: (pair: Pair) => unknown): Workload<Mesh> => ({
  unit: 'triangles in 50 poses',
  inputs: () => [100, 316].map((sides) => primitiveMesh({ kind: 'torus', radius: 24, tubeRadius: 7, sides })),
  sizeOf: triangleCount,
  prepare(mesh) {
    const solid = solidOfMesh(mesh);
    const fixed = { collider: colliderOf(solid), frame: frameOf(IDENTITY_POSE) };
    const poses = posesAround(solid.bounds, solid.bounds, 50);
    return () => poses.map((frame) => ask(new Pair(fixed, { ...fixed, frame })));
  },
});

export const WORKLOADS = {
  'EVM union on a lattice': union([2200, 40], [20_000, 90]),
  'EVM union of distinct coordinates': union([1000], [10_000]),
  ASOVP: {
    unit: 'vertices',
    inputs: () => [latticeNoise(26, 1), latticeNoise(57, 1)],
    sizeOf: extremeVertexCount,
    prepare: (evm: Evm) => () => asovp(evm),
  },
  ASVP: onHousings([26, 128], (mesh) => {
    const solid = solidOfMesh(mesh);
    return () => asvp(solid);
  }),
  'Interference state': onPosedRings(findInterference),
  'True distance': onPosedRings((pair) => findInterference(pair).state === 'separate' && closestPoints(pair)),
  'Voxels to faces': {
    unit: 'voxels',
    inputs: () => [porousScan(118), porousScan(256)],
    sizeOf: (scan: Volume) => scan.values.length,
    prepare: (scan: Volume) => () => boundaryOf(evmOfVolume(scan, 128)).length,
  },
  'Run-length conversion': {
    unit: 'scan lines',
    inputs: () => Promise.all([1024, 3238].map(async (resolution) => [await housingMesh(108), resolution] as const)),
    sizeOf: ([, resolution]: readonly [Mesh, number]) => resolution ** 2,
    prepare:
      ([mesh, resolution]: readonly [Mesh, number]) =>
      () =>
        runLengthSolid([{ material: '', mesh }], { ...DEFAULT_GRID, resolution }),
  },
  'Direct DPS at level 6': onHousings([22, 108], (mesh) => {
    const solid = solidOfMesh(mesh);
    return () => directLevel(Octree.of(solid, 6));
  }),
} satisfies Record<string, Workload>;
