import { expect, test } from 'vitest';
import { seededRandom } from './random.ts';
import { SortedKeys } from './sorted-keys.ts';

test('it behaves as a sorted array does, across many blocks', () => {
  const random = seededRandom(3);
  const keys = new SortedKeys();
  const plain = new Set();
  for (let step = 1; step <= 6000; step++) {
    const key = Math.floor(1500 * random());
    keys.toggle(key);
    if (!plain.delete(key)) plain.add(key);
    if (step % 50) continue;
    const sorted = [...plain].sort((a, b) => a - b);
    expect(keys.between(key, key + 400)).toEqual(sorted.filter((other) => other >= key && other < key + 400));
    expect([keys.size, keys.at(2), keys.at(-3)]).toEqual([sorted.length, sorted[2], sorted.at(-3)]);
    expect(keys.countBelow(key)).toBe(sorted.filter((other) => other < key).length);
    expect(keys.before(key)).toBe(sorted.findLast((other) => other < key) ?? -Infinity);
    expect(keys.after(key)).toBe(sorted.find((other) => other > key) ?? Infinity);
  }
});
