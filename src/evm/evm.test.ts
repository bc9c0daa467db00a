import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinMeshes, mapMesh, meshArea, meshVolume } from '../geometry/mesh.ts';
import { boxMesh } from '../geometry/primitives.ts';
import { seededRandom } from '../geometry/random.ts';
import { buildSolid } from '../solid/solid.ts';
import { isWatertight, turned } from '../testing/solids.ts';
import { cellOf, countVoxelFaces, evmOfVoxels, meshOfVoxels, someVoxels } from '../testing/voxels.ts';
import { combine, sweepBoolean } from './booleans.ts';
import { boundaryOf, meshOfEvm } from './boundary.ts';
import { boxEvm, emptyEvm, reorder } from './evm.ts';
import { evmOfSolid } from './from-solid.ts';
import { contentOf, isValidEvm, surfaceAreaOf } from './measures.ts';

const KEEPS = { union: (a, b) => a || b, intersection: (a, b) => a && b, difference: (a, b) => a && !b, xor: (a, b) => a !== b };

test('both Boolean algorithms agree with voxels', () => {
  fc.assert(
    fc.property(someVoxels(), someVoxels(), (a, b) => {
      for (const [operation, keeps] of Object.entries(KEEPS)) {
        const expected = evmOfVoxels(new Set([...a, ...b].filter((cell) => keeps(a.has(cell), b.has(cell)))));
        expect(combine(evmOfVoxels(a), evmOfVoxels(b), operation)).toEqual(expected);
        expect(sweepBoolean(evmOfVoxels(a), evmOfVoxels(b), operation)).toEqual(expected);
      }
    }),
  );
});

test('they agree with each other where all coordinates differ', () => {
  const random = seededRandom(7);
  let solid = emptyEvm(3);
  for (let step = 0; step < 150; step++) {
    const min = [random(), random(), random()];
    const tool = boxEvm({ min, max: min.map((low) => low + 0.4 * random()) });
    const operation = step % 3 === 2 ? 'difference' : 'union';
    const expected = sweepBoolean(solid, tool, operation);
    solid = combine(solid, tool, operation);
    expect(solid).toEqual(expected);
  }
});

test('volume, area, faces and mesh agree with voxels', () => {
  fc.assert(
    fc.property(someVoxels(8), (cells) => {
      const evm = evmOfVoxels(cells);
      const area = meshArea(meshOfVoxels(cells));
      expect([isValidEvm(evm), contentOf(evm), surfaceAreaOf(evm)]).toEqual([true, cells.size, area]);
      expect(boundaryOf(evm)).toHaveLength(countVoxelFaces(cells));
      const mesh = meshOfEvm(evm);
      expect(isWatertight(mesh)).toBe(true);
      expect(meshVolume(mesh)).toBeCloseTo(cells.size, 9);
      expect(meshArea(mesh)).toBeCloseTo(area, 9);
      expect(evmOfSolid(buildSolid(mesh))).toEqual(evm);
    }),
  );
});

test('all six sort orders hold the same solid', () => {
  const orders = ['012', '021', '102', '120', '201', '210'].map((order) => [...order].map(Number));
  fc.assert(
    fc.property(someVoxels(), fc.constantFrom(...orders), (cells, axes) => {
      const permuted = new Set([...cells].map((key) => axes.map((axis) => cellOf(key)[axis]).join()));
      expect(reorder(evmOfVoxels(cells), axes)).toEqual(evmOfVoxels(permuted));
    }),
  );
});

test('a mesh with rounding noise is recognised as orthogonal, and a turned one is not', () => {
  fc.assert(
    fc.property(someVoxels(), fc.nat(), (cells, seed) => {
      const mesh = buildSolid(meshOfVoxels(cells)).mesh;
      const random = seededRandom(seed);
      const noisy = evmOfSolid(buildSolid(mapMesh(mesh, (point) => point.map((value) => value + 1e-7 * random()))));
      expect(noisy.coordinates.map(Math.round)).toEqual(evmOfVoxels(cells).coordinates);
      expect(evmOfSolid(buildSolid(turned(mesh, seed)))).toBeNull();
    }),
  );
});

test('overlapping bodies are not mistaken for their XOR', () => {
  const boxes = [0, 1].map((low) => boxMesh({ min: [low, low, low], max: [low + 2, low + 2, low + 2] }));
  expect(evmOfSolid(buildSolid(joinMeshes(boxes)))).toBeNull();
});

test('a point set with an odd line, or out of order, is not valid', () => {
  const { coordinates } = boxEvm({ min: [0, 0, 0], max: [1, 1, 1] });
  expect(isValidEvm({ dimension: 3, coordinates: coordinates.slice(0, 18) })).toBe(false);
  expect(isValidEvm({ dimension: 3, coordinates: [...coordinates.slice(12), ...coordinates.slice(0, 12)] })).toBe(false);
});
