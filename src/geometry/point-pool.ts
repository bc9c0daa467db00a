import { pointAt, type Vec3 } from './vector.ts';

/** A growing list of points that are referred to by number. */
export class PointPool {
  /** Replaced when the pool grows, so do not keep it across a call of `add`. It may be longer than the points need. */
  positions: Float64Array;
  count: number;

  constructor(initial: ArrayLike<number> = []) {
    this.positions = new Float64Array(Math.max(2 * initial.length, 48));
    this.positions.set(initial);
    this.count = initial.length / 3;
  }

  add(x: number, y: number, z: number): number {
    const at = 3 * this.count;
    if (at === this.positions.length) {
      const grown = new Float64Array(2 * at);
      grown.set(this.positions);
      this.positions = grown;
    }
    this.positions[at] = x;
    this.positions[at + 1] = y;
    this.positions[at + 2] = z;
    return this.count++;
  }

  at(point: number): Vec3 {
    return pointAt(this.positions, point);
  }

  toArray(): Float64Array {
    return this.positions.slice(0, 3 * this.count);
  }
}
