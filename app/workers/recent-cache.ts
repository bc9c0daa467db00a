/** A map that forgets its least recently used entry when full. */
export class RecentCache<Value> {
  private readonly entries = new Map<string, Value>();
  private readonly capacity: number;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get(key: string): Value | undefined {
    const value = this.entries.get(key);
    if (value !== undefined) this.set(key, value);
    return value;
  }

  set(key: string, value: Value): void {
    this.entries.delete(key);
    this.entries.set(key, value);
    for (const oldest of this.entries.keys()) if (this.entries.size > this.capacity) this.entries.delete(oldest);
  }

  async obtain(key: string, make: () => Value | Promise<Value>): Promise<Value> {
    const value = this.get(key) ?? (await make());
    this.set(key, value);
    return value;
  }
}
