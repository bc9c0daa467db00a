import type { Answer, Request, Work } from './protocol.ts';

/**
 * Half the cores, since a busy thread keeps another busy compiling and collecting for it. Past six, what cannot be spread
 * sets the time, and each thread holds a copy of the part.
 */
export const threadsFor = (cores: number): number => Math.max(1, Math.min(6, cores >> 1));

export interface HelperThread {
  post(request: Request): void;
  stop(): void;
}

/** Starts a thread that runs `helperOf`. It settles once the thread will make progress without this one's help. */
export type StartHelper = (onAnswer: (answer: Answer) => void, onDeath: () => void) => HelperThread | Promise<HelperThread>;

class Helper {
  alive = true;
  readonly thread: Promise<HelperThread | null>;
  private readonly waiting: ((answer: Answer) => void)[] = [];

  constructor(start: StartHelper) {
    const die = () => {
      this.alive = false;
      for (const settle of this.waiting.splice(0)) settle({ done: false });
      return null;
    };
    this.thread = (async () => start((answer) => this.waiting.shift()?.(answer), die))().catch(die);
  }

  nextAnswer(): Promise<Answer> {
    return this.alive ? new Promise((settle) => this.waiting.push(settle)) : Promise.resolve({ done: false });
  }
}

/**
 * Spreads work over this thread and some helpers, which start when first needed. What a helper fails to do is done here,
 * so results and errors never depend on the number of threads. It takes one piece of work at a time.
 */
export class Pool {
  readonly threads: number;
  private readonly start: StartHelper;
  private helpers: Helper[] = [];

  constructor(threads: number, start: StartHelper) {
    this.threads = threads;
    this.start = start;
  }

  /** Items are begun in order, the first by this thread, so put the largest first. Progress is in items. */
  async map<Shared, Item, Result>(
    work: Work<Shared, Item, Result>,
    shared: Shared,
    items: readonly Item[],
    onProgress?: (done: number) => void,
    prepareHere = () => work.prepare(shared),
  ): Promise<Result[]> {
    const team = await this.teamOf(Math.min(this.threads, items.length) - 1);
    const results = new Map<number, Result>();
    let next = 1;
    const feed = async ({ helper, thread }: (typeof team)[number]) => {
      while (next < items.length) {
        const at = next++;
        thread.post({ kind: 'item', item: items[at] });
        const answer = await helper.nextAnswer();
        if (!answer.done) return;
        results.set(at, answer.result as Result);
        onProgress?.(results.size);
      }
    };
    for (const { thread } of team) thread.post({ kind: 'prepare', name: work.name, shared });
    // This thread cannot hand out items while it works on one, so each helper holds a second, if that leaves enough.
    const feeding = (items.length > 2 * team.length + 1 ? [...team, ...team] : team).map(feed);
    try {
      const run = prepareHere();
      const doHere = (at: number) => run(items[at], (share) => onProgress?.(results.size + share));
      for (let at = 0; at < items.length; at = next++) {
        results.set(at, doHere(at));
        onProgress?.(results.size);
        if (team.length > 0) await new Promise((resume) => setTimeout(resume));
      }
      await Promise.all(feeding);
      for (const at of items.keys()) if (!results.has(at)) results.set(at, doHere(at));
      return items.map((_, at) => results.get(at) as Result);
    } catch (error) {
      next = items.length;
      await this.close();
      throw error;
    } finally {
      for (const { thread } of team) thread.post({ kind: 'forget' });
    }
  }

  async close(): Promise<void> {
    for (const helper of this.helpers.splice(0)) (await helper.thread)?.stop();
  }

  private async teamOf(size: number): Promise<{ helper: Helper; thread: HelperThread }[]> {
    this.helpers = this.helpers.filter((helper) => helper.alive);
    while (this.helpers.length < size) this.helpers.push(new Helper(this.start));
    const started = await Promise.all(
      this.helpers.slice(0, Math.max(0, size)).map(async (helper) => ({ helper, thread: await helper.thread })),
    );
    return started.flatMap(({ helper, thread }) => (thread ? [{ helper, thread }] : []));
  }
}
