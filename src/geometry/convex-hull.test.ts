import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadManifold } from '../csg/general-booleans.ts';
import { isWatertight, turned } from '../testing/solids.ts';
import { convexBodyOf, depthIn, shallowDepth } from './convex-body.ts';
import { convexHull } from './convex-hull.ts';
import { compactMesh } from './mesh.ts';
import { sideOfTriangle } from './predicates.ts';
import { seededRandom } from './random.ts';
import { normalize, pointAt, scale } from './vector.ts';

const all = (positions) => Array.from({ length: positions.length / 3 }, (_, point) => point);

test('no point lies outside the hull, on a lattice and on the same lattice turned and rounded', () => {
  fc.assert(
    fc.property(fc.nat(), fc.boolean(), (seed, turn) => {
      const random = seededRandom(seed);
      const lattice = Float64Array.from({ length: 180 }, () => Math.floor(4 * random()));
      const positions = turn ? turned({ positions: lattice }, seed).positions : lattice;
      const triangles = convexHull(positions, all(positions));
      expect(isWatertight(compactMesh(positions, triangles))).toBe(true);
      const sides = all(triangles).flatMap((at) =>
        all(positions).map((p) => sideOfTriangle(positions, ...pointAt(triangles, at), p)),
      );
      expect(Math.max(...sides)).toBeLessThanOrEqual(0);
    }),
  );
});

test("the volume agrees with manifold-3d's hull", async () => {
  const { Manifold } = await loadManifold();
  const positions = Float64Array.from({ length: 900 }, seededRandom(5));
  const peer = Manifold.hull(all(positions).map((point) => pointAt(positions, point)));
  expect(convexBodyOf(positions, all(positions)).volume).toBeCloseTo(peer.volume(), 9);
});

test('points in a plane, on a line or at one place have no hull', () => {
  for (const point of [(i) => [i % 3, i >> 1, 2], (i) => [i, 2 * i, 3 * i], () => [1, 1, 1]]) {
    const positions = Float64Array.from([0, 1, 2, 3, 4, 5].flatMap(point));
    expect(convexHull(positions, all(positions))).toEqual([]);
  }
});

test('the quick depth query on a large body agrees with trying every plane', () => {
  const random = seededRandom(2);
  const onSphere = () => normalize([random() - 0.5, random() - 0.5, random() - 0.5]);
  const positions = Float64Array.from(Array.from({ length: 1000 }, onSphere).flat());
  const body = convexBodyOf(positions, all(positions));
  const depthAt = shallowDepth(positions, body, 0.02);
  const inside = Array.from({ length: 500 }, () => scale(onSphere(), 0.95 + 0.05 * random())).filter(
    (p) => depthIn(body, ...p) > 0,
  );
  expect(inside.map((p) => depthAt(...p))).toEqual(inside.map((p) => Math.min(0.02, depthIn(body, ...p))));
});
