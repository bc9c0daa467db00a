import { MeshoptSimplifier } from 'meshoptimizer';
import { compactMesh, type Mesh, triangleCount, vertexCount } from '../src/geometry/mesh.ts';
import { directLevel, octreesOf } from '../src/simplification/direct.ts';
import { measuredError } from '../src/simplification/error.ts';
import { crossesItself, hasManifoldEdges } from '../src/testing/crossings.ts';
import { solidOf } from '../src/testing/solids.ts';
import { figure, ms, peakMegabytes, type Suite, time } from './harness.ts';
import { housing } from './inputs.ts';

function decimated({ positions, triangles }: Mesh, count: number): Mesh {
  return compactMesh(positions, MeshoptSimplifier.simplify(triangles, Float32Array.from(positions), 3, 3 * count, 1)[0]);
}

/** The fewest triangles at which the peer's error, measured the same way, is no larger. */
function fewestWithin(mesh: Mesh, error: number): number {
  let [low, high] = [4, triangleCount(mesh)];
  while (high - low > 1) {
    const middle = Math.round(Math.sqrt(low * high) + 0.1);
    const result = decimated(mesh, middle);
    if (triangleCount(result) > 0 && measuredError(mesh, result, 'in') <= error) high = middle;
    else low = middle;
  }
  return high;
}

const isValid = (mesh: Mesh) => hasManifoldEdges(mesh) && !crossesItself(mesh, 1e-7);

export const dpsSuite: Suite = async function* (given) {
  await MeshoptSimplifier.ready;
  const solid = given[0]?.solid ?? (await solidOf(housing(108)));
  const levels = (coarsest: number, finest: number) => octreesOf(solid, coarsest, finest).map((octree) => directLevel(octree));
  const range = await time(() => levels(3, 6));
  const size = `${figure(triangleCount(solid.mesh))} triangles`;
  yield { name: 'Levels 3 to 6, seconds', ratio: range.ms / 1000, target: 3, atMost: true, detail: size };
  for (const level of [5, 6, 7]) {
    const ours = await time(() => levels(level, level)[0]);
    const { mesh, faces, genus } = ours.result;
    const error = measuredError(solid.mesh, mesh, 'in');
    const count = fewestWithin(solid.mesh, error);
    const theirs = await time(() => decimated(solid.mesh, count));
    const theirGenus = 1 - (vertexCount(theirs.result) - triangleCount(theirs.result) / 2) / 2;
    yield {
      name: `Level ${level}: our faces over meshoptimizer's triangles`,
      ratio: faces / triangleCount(theirs.result),
      target: 0.5,
      atMost: true,
      detail:
        `error ${figure(error)}; ours ${faces} faces, ${triangleCount(mesh)} triangles, genus ${genus}, ${isValid(mesh) ? 'valid' : 'INVALID'}, ${ms(ours)}; ` +
        `theirs ${triangleCount(theirs.result)} triangles, ${isValid(theirs.result) ? `genus ${theirGenus}, valid` : 'invalid'}, ${ms(theirs)}`,
    };
  }
  const fine = await time(() => levels(8, 8)[0].faces);
  yield { name: 'Level 8, seconds', ratio: fine.ms / 1000, target: 30, atMost: true, detail: `${fine.result} faces` };
  yield { name: 'Level 8, peak MB', ratio: peakMegabytes(), target: 1000, atMost: true, detail: 'the whole process' };
};
