import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loopContains } from '../csg/validate.ts';
import { signedArea } from '../geometry/primitives.ts';
import { seededRandom } from '../geometry/random.ts';
import { contoursOf } from './contours.ts';
import { evmFromCorners, extremeVertexCount } from './evm.ts';

// Ayala and Vergara's worked example: x, and then the ends of that cut's brinks.
const CUTS = [
  [2, 2, 18],
  [4, 4, 16],
  [6, 6, 15, 16, 18],
  [8, 7, 11, 12, 14],
  [10, 8, 10],
  [12, 8, 10, 12, 14],
  [14, 7, 11],
  [16, 7, 18],
  [18, 2, 4, 6, 7, 15, 18],
];
const EXAMPLE = evmFromCorners(
  CUTS.flatMap(([x, ...ends]) => ends.flatMap((y) => [x, y])),
  2,
);

const loopOf = ({ points }) => Array.from({ length: points.length / 2 }, (_, at) => points.slice(2 * at, 2 * at + 2));
const facesOf = (contours) =>
  contours.flatMap((face, at) => {
    const holes = contours.filter((hole) => hole.isHole && hole.parent === at);
    return face.isHole ? [] : [[[face, ...holes].reduce((sum, contour) => sum + signedArea(loopOf(contour)), 0), holes.length]];
  });

test("the paper's example has four faces, or three when the non-manifold one is kept", () => {
  expect(extremeVertexCount(EXAMPLE)).toBe(28);
  expect(facesOf(contoursOf(EXAMPLE))).toEqual([
    [64, 0],
    [60, 2],
    [4, 0],
    [6, 0],
  ]);
  expect(facesOf(contoursOf(EXAMPLE, { keepNonManifold: true }))).toEqual([
    [64, 0],
    [66, 2],
    [4, 0],
  ]);
});

test('its contours open, merge and close as the paper tells', () => {
  const events = [];
  contoursOf(EXAMPLE, { onBrink: (event) => events.push(event) });
  expect(events.slice(0, 10).map(({ effect }) => effect)).toEqual([
    'opens',
    'opens',
    'opens',
    'merges',
    'opens',
    'opens',
    'opens',
    'closes',
    'closes',
    'closes',
  ]);
  expect(events.filter(({ crosses }) => crosses).map(({ x, low, high }) => [x, low, high])).toEqual([
    [16, 7, 15],
    [16, 15, 18],
  ]);
});

test('on noisy images, every parent is the smallest contour round its child, by point-in-polygon tests', () => {
  fc.assert(
    fc.property(fc.nat(), fc.boolean(), (seed, keepNonManifold) => {
      const random = seededRandom(seed);
      const pixels = Array.from({ length: 400 }, (_, at) => [at % 20, Math.floor(at / 20)]);
      const solid = pixels.filter(([x, y]) => Math.min(x, y, 19 - x, 19 - y) % 4 < 2 !== random() < 0.12);
      const contours = contoursOf(
        evmFromCorners(
          solid.flatMap(([x, y]) => [x, y, x + 1, y, x, y + 1, x + 1, y + 1]),
          2,
        ),
        { keepNonManifold },
      );
      const areas = contours.map((contour) => signedArea(loopOf(contour)));
      expect(areas.reduce((sum, area) => sum + area)).toBe(solid.length);
      contours.forEach((contour, at) => {
        const [[x, y], [nextX, nextY]] = loopOf(contour);
        const probe = [x + Math.sign(nextX - x) / 2, y + Math.sign(nextY - y) / 2];
        const around = [...contours.keys()].filter((other) => other !== at && loopContains(loopOf(contours[other]), probe));
        expect([contour.parent, contour.isHole]).toEqual([
          around.sort((a, b) => Math.abs(areas[a]) - Math.abs(areas[b]))[0] ?? -1,
          areas[at] < 0,
        ]);
      });
    }),
  );
});
