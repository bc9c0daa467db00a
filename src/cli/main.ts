#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type Command, UsageError } from './command.ts';
import { decompose } from './decompose.ts';
import { evm } from './evm.ts';
import { features } from './features.ts';
import { grid } from './grid.ts';
import { info } from './info.ts';
import { interfere } from './interfere.ts';
import { complain, explain } from './output.ts';
import { serve } from './serve.ts';
import { simplify } from './simplify.ts';

const COMMANDS = new Map<string, Command>(Object.entries({ serve, info, decompose, features, evm, simplify, interfere, grid }));

function helpFor(command: Command | undefined): string {
  if (command)
    return [`Usage: solidscope ${command.usage}`, '', `${command.summary}.`, '', ...command.help.map((line) => `  ${line}`)].join(
      '\n',
    );
  const lines = [...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(11)}${summary}`);
  return ['Usage: solidscope [COMMAND] [FILE…] [OPTIONS]', '', ...lines, '', 'solidscope COMMAND --help lists its options.'].join(
    '\n',
  );
}

function parse(command: Command, args: string[]) {
  try {
    return parseArgs({ args, options: command.options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(explain(error).split(/\.\s/)[0]);
  }
}

async function main([first, ...rest]: string[]): Promise<void> {
  const named = COMMANDS.get(first);
  if (first === 'help' || [first, ...rest].some((word) => word === '--help' || word === '-h')) {
    process.stdout.write(`${helpFor(named ?? COMMANDS.get(rest[0]))}\n`);
  } else if (first === '--version') {
    const manifest: { version: string } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
    process.stdout.write(`${manifest.version}\n`);
  } else {
    if (!named && /^\w+$/.test(first ?? '')) throw new UsageError(`there is no command "${first}"`);
    const { positionals, values } = parse(named ?? serve, named || first === undefined ? rest : [first, ...rest]);
    await (named ?? serve).run(positionals, values);
  }
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

main(process.argv.slice(2)).catch((error: unknown) => {
  const misused = error instanceof UsageError;
  complain(`${explain(error)}${misused ? ' (see solidscope --help)' : ''}`);
  process.exitCode = misused ? 2 : 1;
});
