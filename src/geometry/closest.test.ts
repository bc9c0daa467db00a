import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shortestGap } from './closest.ts';
import { seededRandom } from './random.ts';
import { distance, lerp } from './vector.ts';

const SHARES = Array.from({ length: 17 }, (_, step) => step / 16);
const samplesOf = ([a, b = a, c = b]) => SHARES.flatMap((s) => SHARES.map((t) => lerp(a, lerp(b, c, t), s)));

test('the gap between points, segments and triangles is just under that between dense samples', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const [p, q] = [0, 1].map(() => Array.from({ length: 1 + Math.floor(3 * random()) }, () => [random(), random(), random()]));
      const others = samplesOf(q);
      const sampled = Math.min(...samplesOf(p).map((from) => Math.min(...others.map((to) => distance(from, to)))));
      const gap = shortestGap([p], [q]).distance;
      expect(gap).toBeLessThanOrEqual(sampled + 1e-12);
      expect(gap).toBeGreaterThan(sampled - 0.06);
    }),
  );
});
