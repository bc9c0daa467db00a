import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coloursOf } from '../../csg/colours.ts';
import { evaluate } from '../../csg/evaluate.ts';
import { box, cut, cylinder, placed } from '../../csg/steps.ts';
import { shortestGap } from '../../geometry/closest.ts';
import { joinMeshes, mapMesh, meshVolume, triangleCorners, triangleCount } from '../../geometry/mesh.ts';
import { nearestFinder } from '../../geometry/nearest.ts';
import { add, centroidOf } from '../../geometry/vector.ts';
import { buildSolid } from '../../solid/solid.ts';
import { crossesItself, hasManifoldEdges } from '../../testing/crossings.ts';
import { randomMachinedPart, solidOf, turned } from '../../testing/solids.ts';
import { meshOfVoxels, randomVoxels } from '../../testing/voxels.ts';
import { directLevel, octreesOf } from '../direct.ts';
import { measuredError } from '../error.ts';
import { afterCollapses } from './collapse.ts';
import { hybridLevels } from './hybrid.ts';

const ball = (radius, sides, at?) => placed({ kind: 'ellipsoid', radii: [radius, radius, radius], sides }, at);
const trianglesOf = (mesh) => Array.from({ length: triangleCount(mesh) }, (_, triangle) => triangleCorners(mesh, triangle));

function expectSound(solid, { level, mesh, shells, genus, errorBound }) {
  expect(hasManifoldEdges(mesh)).toBe(true);
  expect(crossesItself(mesh, 1e-7 * errorBound)).toBe(false);
  expect(meshVolume(mesh)).toBeGreaterThan(0);
  expect(directLevel(octreesOf(solid, level, level)[0])).toMatchObject({ shells, genus });
  if (solid.closed) expect(measuredError(solid.mesh, mesh, 'in', 500)).toBeLessThanOrEqual(errorBound);
}

test("every level is a valid solid with Direct's topology, within its bound", { timeout: 900_000 }, () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), fc.boolean(), fc.boolean(), fc.integer({ min: 1, max: 4 }), async (seed, noisy, turns, finest) => {
      const source = noisy ? meshOfVoxels(randomVoxels(seed, 4)) : (await solidOf(randomMachinedPart(seed, 5))).mesh;
      fc.pre(triangleCount(source) > 0);
      const solid = buildSolid(turns ? turned(source, seed) : source);
      for (const level of await hybridLevels(solid, Math.max(1, finest - 2), finest)) expectSound(solid, level);
    }),
    // Cubes that share only an edge, and a handle that is very thin.
    {
      examples: [
        [107835651, true, true, 2],
        [1148560213, false, true, 4],
      ],
    },
  ),
);

test('small holes in a ball close at a coarse level, and the rest keeps its input surface', { timeout: 60_000 }, async () => {
  const solid = await solidOf([ball(10, 40), ...[-4, 4].map((x) => cut(cylinder([x, 0, -11], 1.1, 22, 12)))]);
  const [coarse, fine] = await hybridLevels(solid, 4, 5);
  expect([fine.genus, fine.inputShare, coarse.genus]).toEqual([2, expect.closeTo(1), 0]);
  expect(coarse.inputShare).toBeGreaterThan(0.8);
  const { stitched } = coarse.steps;
  expect(trianglesOf(afterCollapses(stitched, coarse.steps.collapses))).toHaveLength(coarse.faces);
  for (const [triangle, corners] of trianglesOf(coarse.mesh).entries()) {
    const [x, y] = centroidOf(corners);
    if (Math.hypot(Math.abs(x) - 4, y) > 6) expect(coarse.mesh.origins[triangle]).toBe(0);
    for (const corner of corners) expect(Math.abs(Math.hypot(...corner) - 10)).toBeLessThan(1.3);
  }
});

test('surfaces that cross themselves, are open, or have a cavity too small to hold give solids', { timeout: 60_000 }, async () => {
  const { mesh } = await solidOf([ball(5, 12)]);
  const crossing = joinMeshes([mesh, mapMesh(mesh, (point) => add(point, [6, 1, 0.5]))]);
  const open = { positions: mesh.positions, triangles: mesh.triangles.slice(0, 150) };
  for (const solid of [buildSolid(crossing), buildSolid(open), await solidOf([ball(5, 12), cut(ball(0.1, 6))])])
    for (const level of await hybridLevels(solid, 3, 4)) expectSound(solid, level);
});

test('a strong colour border stays where it was, even on a flat face', async () => {
  const solid = await solidOf([cylinder([0, 0, 0], 10, 6, 8), cylinder([0, 0, 6], 4, 0.01, 24)]);
  const colours = Int32Array.from(trianglesOf(solid.mesh), (corners) => (centroidOf(corners)[2] > 6.001 ? 0xff0000 : 0xffffff));
  const [{ mesh }] = await hybridLevels(solid, 5, 5, { colours });
  const nearestTo = nearestFinder(mesh);
  for (let angle = 0; angle < 6.3; angle += 0.2) {
    const colourAt = (radius) => mesh.colours[nearestTo([radius * Math.cos(angle), radius * Math.sin(angle), 6]).triangle];
    expect([colourAt(3.2), colourAt(4.6)]).toEqual([0xff0000, 0xffffff]);
  }
});

test('joined parts keep their colours', async () => {
  const coloured = (colour, step) => placed({ kind: 'group', name: '', colour, steps: [step] });
  const body = await evaluate([coloured('#ff0000', box([0, 0, 0], [4, 4, 1])), coloured('#0000ff', ball(1, 8, [2, 2, 1.2]))], null);
  const heights = trianglesOf(body.solid.mesh).map((corners) => centroidOf(corners)[2]);
  expect([...(await coloursOf(body))]).toEqual(heights.map((z) => (z > 1.001 ? 0xff : 0xff0000)));
});

test('the nearest point of a mesh agrees with trying every triangle', async () => {
  const { mesh } = await solidOf(randomMachinedPart(3, 5));
  const nearestTo = nearestFinder(mesh);
  const coordinate = fc.integer({ min: -50, max: 250 }).map((tenths) => tenths / 10);
  fc.assert(
    fc.property(fc.tuple(coordinate, coordinate, coordinate), (point) => {
      expect(nearestTo(point).distance).toBeCloseTo(shortestGap([[point]], trianglesOf(mesh)).distance, 6);
    }),
  );
});
