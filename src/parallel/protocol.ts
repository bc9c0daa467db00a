// What a pool and its helper threads say to each other.

/** Work in independent items. Every thread prepares once from what they share. All values must be plain data. */
export interface Work<Shared, Item, Result> {
  /** Finds it in a helper. */
  readonly name: string;
  prepare(shared: Shared): (item: Item, onProgress?: (share: number) => void) => Result;
}

/** A helper answers each item in turn, and nothing else. */
export type Request = { kind: 'prepare'; name: string; shared: unknown } | { kind: 'item'; item: unknown } | { kind: 'forget' };

/** An item that fails is done again by the pool's own thread, so that its error keeps its class and its stack. */
export type Answer = { done: true; result: unknown } | { done: false };

/** The buffers in a value, of at least the given size. */
export function buffersIn(value: unknown, leastBytes = 0, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.buffer instanceof ArrayBuffer && value.byteLength >= leastBytes) found.add(value.buffer);
  } else if (typeof value === 'object' && value !== null)
    for (const member of Object.values(value)) buffersIn(member, leastBytes, found);
  return found;
}
