import { box, cut, cylinder } from '../src/csg/steps.ts';
import { extractFeatures } from '../src/features/extract.ts';
import { solidOf } from '../src/testing/solids.ts';
import { ms, requireAgreement, type Suite, time } from './harness.ts';

async function timeOnPlate(holes: number, sides: number) {
  const drills = Array.from({ length: holes }, (_, at) =>
    cut(cylinder([5 + 10 * (at % 20), 5 + 10 * Math.floor(at / 20), 0], 3, 4, sides)),
  );
  const plate = await solidOf([box([0, 0, 0], [200, 100, 4]), ...drills]);
  const timing = await time(() => extractFeatures(plate));
  requireAgreement('the number of holes', timing.result.features.length, holes, 0);
  return timing;
}

export const featuresSuite: Suite = async function* () {
  const small = await timeOnPlate(6, 6);
  yield { name: 'A part of 42 faces, ms', ratio: small.ms, target: 30, atMost: true, detail: 'a plate with six hexagonal holes' };
  const [few, many] = [await timeOnPlate(20, 32), await timeOnPlate(200, 32)];
  yield {
    name: 'Time for 200 holes over 20',
    ratio: many.ms / few.ms,
    target: 15,
    atMost: true,
    detail: `${ms(few)} and ${ms(many)}`,
  };
};
