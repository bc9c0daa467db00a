import { expect, test } from 'vitest';
import { seededRandom } from '../geometry/random.ts';
import { ChangingLine } from './lines.ts';

test('a line, short or long, clips to the intervals that its cells give', () => {
  const random = seededRandom(1);
  const line = new ChangingLine();
  const cells = new Uint8Array(12_000);
  const span = (longest) => {
    const low = Math.floor((cells.length - longest - 1) * random());
    return [low, low + 1 + Math.floor(longest * random())];
  };
  for (let step = 0; step < 3000; step++) {
    const [from, to] = span(9);
    line.toggle([from, to], 0, 2, 1);
    for (let cell = from; cell < to; cell++) cells[cell] ^= 1;
    const [low, high] = span(20);
    const within = (cell) => (cell >= low && cell < high ? cells[cell] : 0);
    const places = Array.from({ length: high - low + 1 }, (_, at) => low + at);
    expect(line.clip(low, high)).toEqual(places.filter((at) => within(at) !== within(at - 1)));
  }
  expect(line.clip(0, cells.length).length).toBeGreaterThan(3000);
});
