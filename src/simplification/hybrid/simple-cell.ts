// Whether a cell can leave a set without changing its topology (Bertrand's simple points). The set is joined through
// faces, as the overflow solid is, and the space round it through corners too. A neighbourhood is 27 bits, x fastest.

const offsetsOf = (bit: number) => [(bit % 3) - 1, (Math.floor(bit / 3) % 3) - 1, Math.floor(bit / 9) - 1];
const BITS = Array.from({ length: 27 }, (_, bit) => bit);

/** The bits one step at most from this one along each axis, and along at most `axes` of them. */
function around(bit: number, axes: number): number {
  return BITS.reduce((mask, other) => {
    const steps = offsetsOf(other).map((offset, axis) => Math.abs(offset - offsetsOf(bit)[axis]));
    return other !== bit && Math.max(...steps) === 1 && steps[0] + steps[1] + steps[2] <= axes ? mask | (1 << other) : mask;
  }, 0);
}

const [BY_FACE, BY_CORNER] = [1, 3].map((axes) => BITS.map((bit) => around(bit, axes)));
const CENTRE = 13;
const BY_EDGE = around(CENTRE, 2);

/** Whether just one connected group of the cells has a cell among the seeds. */
function isOneGroup(cells: number, seeds: number, neighbours: readonly number[]): boolean {
  const wanted = cells & seeds;
  let group = wanted & -wanted;
  for (let front = group; front !== 0; ) {
    const bit = 31 - Math.clz32(front);
    const found = neighbours[bit] & cells & ~group;
    group |= found;
    front = (front ^ (1 << bit)) | found;
  }
  return wanted !== 0 && (wanted & ~group) === 0;
}

export const isSimple = (members: number): boolean =>
  isOneGroup(members & BY_EDGE, BY_FACE[CENTRE], BY_FACE) && isOneGroup(~members & BY_CORNER[CENTRE], -1, BY_CORNER);
