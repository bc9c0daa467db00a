import { bodyOfEvm } from '../src/csg/evaluate.ts';
import { asvp } from '../src/decomposition/convex/asv.ts';
import { asovp } from '../src/decomposition/orthogonal/asovp.ts';
import { isLeaf } from '../src/decomposition/tree.ts';
import { sweepBoolean } from '../src/evm/booleans.ts';
import { boxEvm, type Evm, extremeVertex, extremeVertexCount } from '../src/evm/evm.ts';
import { contentOf } from '../src/evm/measures.ts';
import { type Bounds, boundsOf, boxVolume } from '../src/geometry/bounds.ts';
import { AXES, byAxis, pointAt } from '../src/geometry/vector.ts';
import { figure, ms, requireAgreement, type Suite, time } from './harness.ts';
import { latticeNoise, pocketedPlate, staircase } from './inputs.ts';

/** The paper's "EVM 1": the same tree as ASOVP, with general Booleans for its differences and splits. */
function asovpByBooleans(part: Evm): { volume: number; leaves: number } {
  const pending = [{ solid: part, sign: 1 }];
  let [volume, leaves] = [0, 0];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { solid, sign } = next;
    const hull = boundsOf(solid.coordinates);
    const deficiency = sweepBoolean(boxEvm(hull), solid, 'difference');
    if (boxVolume(boundsOf(deficiency.coordinates)) < boxVolume(hull)) {
      volume += sign * boxVolume(hull);
      leaves++;
      if (extremeVertexCount(deficiency) > 0) pending.push({ solid: deficiency, sign: -sign });
      continue;
    }
    const innerAxes = (index: number) =>
      AXES.filter(
        (axis) => hull.min[axis] < extremeVertex(solid, index)[axis] && extremeVertex(solid, index)[axis] < hull.max[axis],
      );
    const first = [0, 1, 2, 3].find((index) => innerAxes(index).length > 0) ?? 0;
    let parts = [solid];
    for (const axis of innerAxes(first)) {
      const lower: Bounds = { min: hull.min, max: byAxis((k) => (k === axis ? pointAt(solid.coordinates, first) : hull.max)[k]) };
      parts = parts.flatMap((whole) =>
        (['intersection', 'difference'] as const).map((operation) => sweepBoolean(whole, boxEvm(lower), operation)),
      );
    }
    for (const piece of parts) if (extremeVertexCount(piece) > 0) pending.push({ solid: piece, sign });
  }
  return { volume, leaves };
}

export const asovpSuite: Suite = async function* () {
  const families = [
    ['lattice noise', latticeNoise(26, 1), latticeNoise(57, 1)],
    ['pocketed plate', pocketedPlate(35), pocketedPlate(111)],
    ['staircase', staircase(2500), staircase(25_000)],
  ] as const;
  for (const [name, ...sizes] of families) {
    const [small, large] = [
      await time(() => asovp(sizes[0]).nodes[0].volume),
      await time(() => asovp(sizes[1]).nodes[0].volume, 2000),
    ];
    requireAgreement(name, large.result, contentOf(sizes[1]), 1e-12);
    const [few, many] = sizes.map(extremeVertexCount);
    yield {
      name: `ASOVP time for 10 times the vertices, ${name}`,
      ratio: (large.ms / small.ms) ** (1 / Math.log10(many / few)),
      target: 15,
      atMost: true,
      detail: `${figure(few)} vertices in ${ms(small)}, ${figure(many)} in ${ms(large)}`,
    };
  }

  for (const [name, evm] of [
    ['lattice noise', latticeNoise(14, 2)],
    ['pocketed plate', pocketedPlate(20)],
  ] as const) {
    const { solid } = bodyOfEvm(evm);
    const [hulls, booleans, xor] = [
      await time(() => asvp(solid)),
      await time(() => asovpByBooleans(evm)),
      await time(() => asovp(evm)),
    ];
    requireAgreement(`${name}, volume`, xor.result.nodes[0].volume, hulls.result.nodes[0].volume, 1e-6);
    requireAgreement(`${name}, leaves`, xor.result.nodes.filter(isLeaf).length, booleans.result.leaves, 0);
    const detail = `${figure(extremeVertexCount(evm))} vertices: ${figure(hulls.result.nodes.length)} and ${figure(xor.result.nodes.length)} nodes; convex hulls ${ms(hulls)}, EVM with Booleans ${ms(booleans)}, with XOR ${ms(xor)}`;
    yield { name: `ASOVP beside our ASVP, ${name}`, ratio: hulls.ms / xor.ms, target: 50, detail };
    yield {
      name: `EVM with XOR beside EVM with Booleans, ${name}`,
      ratio: booleans.ms / xor.ms,
      target: null,
      detail: 'the same tree',
    };
  }
};
