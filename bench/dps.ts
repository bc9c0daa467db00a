import { MeshoptSimplifier } from 'meshoptimizer';
import { triangleCount, vertexCount } from '../src/geometry/mesh.ts';
import { directLevel, octreesOf } from '../src/simplification/direct.ts';
import { measuredError } from '../src/simplification/error.ts';
import { solidOf } from '../src/testing/solids.ts';
import { costsOf } from './costs.ts';
import { decimated, fewestWithin, isValid } from './decimation.ts';
import { figure, largestFirst, ms, peakMegabytes, type Suite, time } from './harness.ts';
import { housing } from './inputs.ts';

export const dpsSuite: Suite = async function* (given) {
  await MeshoptSimplifier.ready;
  const solid = largestFirst(given)[0] ?? (await solidOf(housing(108)));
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
      target: 1 / 3,
      atMost: true,
      detail:
        `error ${figure(error)}; ours ${faces} faces, ${triangleCount(mesh)} triangles, genus ${genus}, ` +
        `${isValid(mesh) ? 'valid' : 'INVALID'}, ${ms(ours)}; ` +
        `theirs ${triangleCount(theirs.result)} triangles, ` +
        `${isValid(theirs.result) ? `genus ${theirGenus}, valid` : 'invalid'}, ${ms(theirs)}`,
    };
  }
  yield* costsOf('Direct DPS at level 6');
  const fine = await time(() => levels(8, 8)[0].faces);
  yield { name: 'Level 8, seconds', ratio: fine.ms / 1000, target: 30, atMost: true, detail: `${fine.result} faces` };
  yield { name: 'Level 8, peak MB', ratio: peakMegabytes(), target: 1000, atMost: true, detail: 'the whole process' };
};
