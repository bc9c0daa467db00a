import { distinctValues, type Evm } from '../../evm/evm.ts';
import type { Bounds } from '../../geometry/bounds.ts';
import { InputError } from '../../geometry/input-error.ts';
import { lowerBound, SortedKeys } from '../../geometry/sorted-keys.ts';
import { AXES, type Axis, byAxis, type Vec3 } from '../../geometry/vector.ts';

/** Numbers the coordinates of a solid along each axis. ASOVP makes no others, so three ranks fit in one sort key. */
export class Lattice {
  private readonly values: number[][];
  /** A power of two above every rank, so that taking a key apart is exact and quick. */
  readonly base: number;

  constructor({ coordinates }: Evm) {
    this.values = AXES.map((axis) => distinctValues(coordinates, 3, axis));
    this.base = 2 ** Math.ceil(Math.log2(Math.max(...this.values.map((values) => values.length)) + 1));
    if (this.base > 2 ** 17)
      throw new InputError('it has over 131,071 distinct coordinates along one axis, which is the limit for ASOVP');
  }

  keyOf(a: number, b: number, c: number): number {
    return (a * this.base + b) * this.base + c;
  }

  keysOf({ coordinates }: Evm): number[] {
    const rank = (at: number) => lowerBound(this.values[at % 3], coordinates[at]);
    return Array.from({ length: coordinates.length / 3 }, (_, i) => this.keyOf(rank(3 * i), rank(3 * i + 1), rank(3 * i + 2)));
  }

  /** The rank that a key sorts by first. */
  lead(key: number): number {
    return Math.floor(key / (this.base * this.base));
  }

  /** From an ABC key to the BCA key of the same vertex. */
  rotate(key: number): number {
    const lead = this.lead(key);
    return (key - lead * this.base * this.base) * this.base + lead;
  }

  ranksOf(key: number): Vec3 {
    const second = this.rotate(key);
    return [this.lead(key), this.lead(second), this.lead(this.rotate(second))];
  }

  pointAt(ranks: Vec3): Vec3 {
    return byAxis((axis) => this.values[axis][ranks[axis]]);
  }

  boxAt({ min, max }: Bounds): Bounds {
    return { min: this.pointAt(min), max: this.pointAt(max) };
  }
}

function sorted(keys: number[]): number[] {
  if (keys.length > 48) return Array.from(Float64Array.from(keys).sort());
  for (let i = 1; i < keys.length; i++) {
    const key = keys[i];
    let at = i;
    for (; at > 0 && keys[at - 1] > key; at--) keys[at] = keys[at - 1];
    keys[at] = key;
  }
  return keys;
}

/** Sorts, and keeps the keys that occur an odd number of times. */
function oddKeys(keys: number[]): number[] {
  const odd: number[] = [];
  for (const key of sorted(keys)) {
    if (odd.length > 0 && odd[odd.length - 1] === key) odd.pop();
    else odd.push(key);
  }
  return odd;
}

/**
 * An EVM that changes in place, in ranks. It is kept XYZ-, YZX- and ZXY-sorted at once, so a step costs what it changes:
 * eight vertices for a hull, and the smaller side for a split. Rewriting one list at each step would be quadratic.
 */
export class VertexSet {
  private readonly lattice: Lattice;
  private readonly orders: SortedKeys[];

  /** Takes rising keys that lead with the given axis. */
  constructor(lattice: Lattice, keys: number[], axis: Axis = 0) {
    this.lattice = lattice;
    const second = keys.map((key) => lattice.rotate(key));
    const third = second.map((key) => lattice.rotate(key));
    const orders = [keys, sorted(second), sorted(third)];
    this.orders = AXES.map((lead) => new SortedKeys(orders[(lead - axis + 3) % 3]));
  }

  get size(): number {
    return this.orders[0].size;
  }

  /** The vertices in XYZ order. */
  vertex(rank: number): Vec3 {
    return this.lattice.ranksOf(this.orders[0].at(rank));
  }

  vertices(): Vec3[] {
    return this.orders[0].between(0, Infinity).map((key) => this.lattice.ranksOf(key));
  }

  orthogonalHull(): Bounds {
    const { lattice, orders } = this;
    return { min: byAxis((axis) => lattice.lead(orders[axis].at(0))), max: byAxis((axis) => lattice.lead(orders[axis].at(-1))) };
  }

  /** A face covers a whole side of the hull when its plane holds that side's four corners and nothing else. */
  countFullyExtremalFaces({ min, max }: Bounds): number {
    let count = 0;
    for (const axis of AXES) {
      const [b, c, order] = [(axis + 1) % 3, (axis + 2) % 3, this.orders[axis]];
      // Four vertices in a plane always form a rectangle, so its first and last corners settle it.
      const corner = (a: number, end: Vec3) => this.lattice.keyOf(a, end[b], end[c]);
      if (order.at(0) === corner(min[axis], min) && order.at(3) === corner(min[axis], max)) count++;
      if (order.at(-4) === corner(max[axis], min) && order.at(-1) === corner(max[axis], max)) count++;
    }
    return count;
  }

  xorBox({ min, max }: Bounds): void {
    for (let bits = 0; bits < 8; bits++) {
      this.toggle(this.lattice.keyOf((bits & 4 ? max : min)[0], (bits & 2 ? max : min)[1], (bits & 1 ? max : min)[2]), 0);
    }
  }

  /** The parts below and above a plane. This set becomes one of them. Either may be empty. */
  split(axis: Axis, rank: number): [VertexSet, VertexSet] {
    const { lattice } = this;
    const order = this.orders[axis];
    const [planeStart, planeEnd] = [lattice.keyOf(rank, 0, 0), lattice.keyOf(rank + 1, 0, 0)];
    const takesLower = order.countBelow(planeStart) <= order.size - order.countBelow(planeEnd);
    const taken = takesLower ? order.between(0, planeStart) : order.between(planeEnd, Infinity);
    // Brinks that the plane cuts have one end among the taken vertices, and get a new end on the plane.
    const newEnds = oddKeys(taken.map((key) => key + lattice.keyOf(rank - lattice.lead(key), 0, 0)));
    const part = takesLower ? taken.concat(newEnds) : newEnds.concat(taken);
    for (const key of part) this.toggle(key, axis);
    const other = new VertexSet(lattice, part, axis);
    return takesLower ? [other, this] : [this, other];
  }

  private toggle(key: number, axis: Axis): void {
    for (let k = 0, rotated = key; k < 3; k++, rotated = this.lattice.rotate(rotated)) this.orders[(axis + k) % 3].toggle(rotated);
  }
}
