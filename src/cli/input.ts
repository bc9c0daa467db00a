import { readFile, stat } from 'node:fs/promises';
import type { Body } from '../csg/evaluate.ts';
import { refuseOversized } from '../formats/limits.ts';
import { openBody } from '../formats/open.ts';
import { InputError } from '../geometry/input-error.ts';
import { type Command, type Flags, numberFlag, UsageError } from './command.ts';
import { complain, explain } from './output.ts';

export const READING_OPTIONS: Command['options'] = {
  tolerance: { type: 'string' },
  json: { type: 'boolean' },
  out: { type: 'string' },
};

export const READING_HELP = [
  '--json            print one line of JSON for each result',
  "--tolerance T     lengths below this share of the part's diagonal count as zero (default 1e-5)",
];

export async function checkFile(path: string): Promise<void> {
  const status = await stat(path);
  if (status.isDirectory()) throw new InputError('it is a folder');
  refuseOversized(path, status.size);
}

export async function loadBody(path: string, flags: Flags): Promise<Body> {
  const tolerance = numberFlag(flags, 'tolerance', 'from 1e-12 to 0.01', (value) => value >= 1e-12 && value <= 0.01);
  await checkFile(path);
  return openBody(await readFile(path), path, { tolerance });
}

/** Works on each file in turn. A bad one is reported and does not stop the rest. */
export async function forEachFile(files: readonly string[], flags: Flags, work: (path: string) => Promise<void>): Promise<void> {
  if (files.length === 0) throw new UsageError('name at least one file');
  if (flags.out !== undefined && files.length > 1) throw new UsageError('--out takes one input file');
  for (const path of files) {
    try {
      await work(path);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      complain(`${path}: ${explain(error)}`);
      process.exitCode = 1;
    }
  }
}
