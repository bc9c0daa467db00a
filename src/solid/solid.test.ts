import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { box, cut, cylinder, placed } from '../csg/steps.ts';
import { joinMeshes, mapMesh, meshArea } from '../geometry/mesh.ts';
import { vectorArea } from '../geometry/plane.ts';
import { boxMesh } from '../geometry/primitives.ts';
import { seededRandom } from '../geometry/random.ts';
import { dot } from '../geometry/vector.ts';
import { solidOf, turned } from '../testing/solids.ts';
import { countVoxelFaces, meshOfVoxels, someVoxels } from '../testing/voxels.ts';
import { pseudoPolyhedronOf } from './pseudo-polyhedron.ts';
import { buildSolid, requireSolid } from './solid.ts';
import { topologyOf } from './topology.ts';

const voxels = (...cells) => meshOfVoxels(new Set(cells));
const cube = (low, high) => boxMesh({ min: [low, low, low], max: [high, high, high] });
const insideOut = (mesh) => ({ ...mesh, triangles: mesh.triangles.toReversed() });
const counts = (solid) => Object.values(pseudoPolyhedronOf(solid)).map((list) => list.length);

test('faces are maximal and their loops enclose the area, upright or turned', () => {
  fc.assert(
    fc.property(someVoxels(), fc.nat(), (cells, seed) => {
      const mesh = meshOfVoxels(cells);
      for (const solid of [buildSolid(mesh), buildSolid(turned(mesh, seed))]) {
        expect([solid.closed, solid.flaws, solid.faces.count]).toEqual([true, [], countVoxelFaces(cells)]);
        expect(solid.volume).toBeCloseTo(cells.size, 3);
        const loopAreas = pseudoPolyhedronOf(solid).faces.flatMap(({ loops, plane }) =>
          loops.map((loop) => dot(vectorArea(solid.mesh.positions, loop), plane.normal)),
        );
        expect(loopAreas.reduce((sum, area) => sum + area)).toBeCloseTo(meshArea(mesh), 3);
      }
    }),
  );
});

describe('pseudo-polyhedra', () => {
  test('a bar of cubes has the vertices, edges and faces of a box', () => {
    expect(counts(buildSolid(voxels('0,0,0', '1,0,0', '2,0,0')))).toEqual([8, 12, 6]);
  });

  test('a drilled plate has two faces with a hole, and genus 1', async () => {
    const solid = await solidOf([box([0, 0, 0], [9, 9, 1]), cut(cylinder([4, 4, 0], 2, 1, 12))]);
    expect(counts(solid)).toEqual([32, 48, 18]);
    expect(pseudoPolyhedronOf(solid).faces.filter((face) => face.loops.length === 2)).toHaveLength(2);
    expect(topologyOf(solid).genus).toBe(1);
  });

  test('boxes that share an edge have one edge with four faces', () => {
    const solid = buildSolid(voxels('0,0,0', '1,1,0'));
    expect(counts(solid)).toEqual([14, 23, 12]);
    expect(topologyOf(solid)).toMatchObject({ genus: 0, nonManifoldEdges: [{ faces: { length: 4 } }], nonManifoldVertices: [] });
  });

  test('boxes that share part of an edge, or a corner', async () => {
    expect(topologyOf(await solidOf([box([0, 0, 0], [1, 1, 2]), box([1, 1, 1], [2, 2, 3])])).nonManifoldEdges).toHaveLength(1);
    expect(topologyOf(buildSolid(voxels('0,0,0', '1,1,1'))).nonManifoldVertices).toHaveLength(1);
  });

  test('a torus has genus 1, and a cavity is a shell of negative volume', async () => {
    expect(topologyOf(await solidOf([placed({ kind: 'torus', radius: 3, tubeRadius: 1, sides: 12 })])).genus).toBe(1);
    expect(buildSolid(joinMeshes([cube(0, 3), insideOut(cube(1, 2))])).shells.map((shell) => shell.volume)).toEqual([27, -1]);
  });
});

describe('repair', () => {
  const unit = cube(0, 1);
  const withTriangles = (triangles) => ({ ...unit, triangles: Uint32Array.from(triangles) });
  const random = seededRandom(1);
  const halves = [boxMesh({ min: [0, 0, 0], max: [1, 1, 1] }), voxels('0,0,0')];
  const lidInFour = {
    positions: Float64Array.from([...unit.positions, 0, 0.5, 1, 1, 0.5, 1]),
    triangles: Uint32Array.from([...unit.triangles.slice(0, 30), 1, 5, 9, 1, 9, 8, 8, 9, 7, 8, 7, 3]),
  };
  test.each([
    ['inside-out', insideOut(unit)],
    ['flipped', withTriangles([...unit.triangles.slice(0, 3).reverse(), ...unit.triangles.slice(3)])],
    ['repeated', withTriangles([...unit.triangles, ...unit.triangles.slice(0, 6)])],
    ['repeated', joinMeshes([unit, insideOut(unit)])],
    ['degenerate', withTriangles([...unit.triangles, 0, 0, 1])],
    ['gap', mapMesh(halves[1], (point) => point.map((value) => value + 1e-7 * random()))],
    ['t-junction', lidInFour],
  ])('%s', (kind, mesh) => {
    const solid = buildSolid(mesh);
    expect(solid.flaws.map((flaw) => flaw.kind)).toEqual([kind]);
    expect([solid.closed, solid.faces.count]).toEqual([true, 6]);
    expect(solid.volume).toBeCloseTo(1, 5);
  });

  test('an inside-out solid keeps its cavity', () => {
    expect(buildSolid(joinMeshes([insideOut(cube(0, 3)), cube(1, 2)])).volume).toBe(26);
  });

  test('an open surface is described but is no solid', () => {
    const solid = buildSolid(withTriangles(unit.triangles.slice(6)));
    expect([solid.closed, solid.area]).toEqual([false, 5]);
    expect(() => requireSolid(solid)).toThrow(/open: 4 edges lack/);
  });
});
