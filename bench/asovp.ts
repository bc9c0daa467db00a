import { bodyOfEvm } from '../src/csg/evaluate.ts';
import { asvp } from '../src/decomposition/convex/asv.ts';
import { asovp } from '../src/decomposition/orthogonal/asovp.ts';
import { isLeaf } from '../src/decomposition/tree.ts';
import { extremeVertexCount } from '../src/evm/evm.ts';
import { contentOf } from '../src/evm/measures.ts';
import { asovpByBooleans } from '../src/testing/asovp-by-booleans.ts';
import { figure, ms, requireAgreement, type Suite, time } from './harness.ts';
import { latticeNoise, pocketedPlate, staircase } from './inputs.ts';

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
    requireAgreement(`${name}, leaves`, xor.result.nodes.filter(isLeaf).length, booleans.result.length, 0);
    const detail =
      `${figure(extremeVertexCount(evm))} vertices: ` +
      `${figure(hulls.result.nodes.length)} and ${figure(xor.result.nodes.length)} nodes; ` +
      `convex hulls ${ms(hulls)}, EVM with Booleans ${ms(booleans)}, with XOR ${ms(xor)}`;
    yield { name: `ASOVP beside our ASVP, ${name}`, ratio: hulls.ms / xor.ms, target: 50, detail };
    yield {
      name: `EVM with XOR beside EVM with Booleans, ${name}`,
      ratio: booleans.ms / xor.ms,
      target: null,
      detail: 'the same tree',
    };
  }
};
