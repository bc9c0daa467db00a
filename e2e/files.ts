import { box, cut, cylinder, placed } from '../src/csg/steps.ts';
import { writeStl } from '../src/formats/stl.ts';
import { solidOf } from '../src/testing/solids.ts';

export const stlOf = async (steps) => writeStl((await solidOf(steps)).mesh);

/** A 10 × 6 × 2 plate with two square holes of area 2: volume 112. */
export const drilledPlate = () =>
  stlOf([box([0, 0, 0], [10, 6, 2]), cut(cylinder([3, 3, 0], 1, 2, 4)), cut(cylinder([7, 3, 0], 1, 2, 4))]);

/** Saddles all over: ASVP needs many seconds for it. */
export const slowPart = () => stlOf([placed({ kind: 'torus', radius: 5, tubeRadius: 2, sides: 256 })]);
