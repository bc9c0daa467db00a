/** A map from point numbers to numbers that is emptied in no time. Hot loops reuse one: a new Map is several times slower. */
export class PointTable {
  /** An entry counts only if it was written in the present round. */
  private rounds = new Uint32Array(0);
  private values = new Float64Array(0);
  private round = 1;

  cleared(): this {
    this.round++;
    return this;
  }

  has(point: number): boolean {
    return point < this.rounds.length && this.rounds[point] === this.round;
  }

  /** The point must be in the table. */
  get(point: number): number {
    return this.values[point];
  }

  set(point: number, value = 0): void {
    if (point >= this.rounds.length) this.growTo(2 * point + 2);
    this.rounds[point] = this.round;
    this.values[point] = value;
  }

  /** Lists the points that the table does not hold yet, and notes in the table each one's place in the list. */
  collect(points: readonly number[], list: number[] = []): number[] {
    for (const point of points) if (!this.has(point)) this.set(point, list.push(point) - 1);
    return list;
  }

  private growTo(size: number): void {
    const [rounds, values] = [new Uint32Array(size), new Float64Array(size)];
    rounds.set(this.rounds);
    values.set(this.values);
    [this.rounds, this.values] = [rounds, values];
  }
}
