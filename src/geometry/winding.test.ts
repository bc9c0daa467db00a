import { expect, test } from 'vitest';
import { cellsOfCube, meshOfVoxels, randomVoxels } from '../testing/voxels.ts';
import { windingNumber } from './mesh.ts';
import { windingCounter } from './winding.ts';

test('rays agree with solid angles, also where they run along faces and through edges', () => {
  for (let seed = 0; seed < 10; seed++) {
    const mesh = meshOfVoxels(randomVoxels(seed, 4));
    const count = windingCounter(mesh.positions, mesh.triangles);
    const points = cellsOfCube(5).flatMap(([x, y, z]) => [
      [x + 0.5, y + 0.5, z + 0.5],
      [x, y, -1],
    ]);
    expect(points.map(count)).toEqual(points.map((point) => windingNumber(mesh, point) + 0));
  }
});
