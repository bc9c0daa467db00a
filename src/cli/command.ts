import type { ParseArgsConfig } from 'node:util';

/** The command was called wrongly: exit status 2. */
export class UsageError extends Error {}

export type Flags = Readonly<Record<string, string | boolean | (string | boolean)[] | undefined>>;

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly options: NonNullable<ParseArgsConfig['options']>;
  /** Lines of help for the options. */
  readonly help: readonly string[];
  run(files: readonly string[], flags: Flags): Promise<void>;
}

export function numberFlag(flags: Flags, name: string, wanted: string, holds: (value: number) => boolean): number | undefined {
  const text = flags[name];
  if (typeof text !== 'string') return undefined;
  const value = text.trim() === '' ? Number.NaN : Number(text.replace(',', '.'));
  if (!Number.isFinite(value) || !holds(value)) throw new UsageError(`--${name} must be ${wanted}, not "${text}"`);
  return value;
}

export function choiceFlag<Choice extends string>(
  flags: Flags,
  name: string,
  choices: readonly Choice[],
  otherwise: Choice,
): Choice {
  const choice = choices.find((candidate) => candidate === String(flags[name] ?? otherwise).toLowerCase());
  if (!choice) throw new UsageError(`--${name} must be one of ${choices.join(', ')}, not "${flags[name]}"`);
  return choice;
}
