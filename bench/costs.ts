// A method's peak memory and growth. Each size runs in a fresh process, where no peer and no earlier work counts.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { figure, growthOf, ms, peakMegabytes, type Row, time } from './harness.ts';
import { WORKLOADS, type Workload } from './workloads.ts';

type Name = keyof typeof WORKLOADS;

interface Cost {
  readonly ms: number;
  readonly megabytes: number;
}

export async function* costsOf(name: Name, mostGrowth: number | null = null): AsyncGenerator<Row> {
  const workload: Workload = WORKLOADS[name];
  const [small, large] = (await workload.inputs()).map((input) => {
    const printed = execFileSync(process.execPath, [process.argv[1], '--cost'], { input: serialize([name, input]) });
    return { ...(JSON.parse(String(printed)) as Cost), size: workload.sizeOf(input) };
  });
  const sizes = `${figure(small.size)} and ${figure(large.size)} ${workload.unit}`;
  yield {
    name: `${name}, time for 10 times the size`,
    ratio: growthOf(small, large),
    target: mostGrowth,
    atMost: true,
    detail: `${sizes}: ${ms(small)} and ${ms(large)}`,
  };
  yield {
    name: `${name}, peak MB`,
    ratio: large.megabytes,
    target: null,
    detail: `${figure(small.megabytes)} MB at the smaller size; over what the process held before`,
  };
}

/** The fresh process's side of `costsOf`. */
export async function measureCost(): Promise<Cost> {
  const [name, input]: [Name, unknown] = deserialize(readFileSync(0));
  const workload: Workload = WORKLOADS[name];
  const before = process.memoryUsage.rss() / 2 ** 20;
  const work = workload.prepare(input);
  work();
  const megabytes = peakMegabytes() - before;
  return { megabytes, ms: (await time(() => void work())).ms };
}
