import type { Command } from 'commander';
import { badInput } from '../../../model/errors.ts';
import type { Sample } from '../../../samples/samples.ts';
import { writeJson } from '../files.ts';
import { examples } from '../help.ts';
import type { Terminal } from '../terminal.ts';

interface SampleFlags {
  out?: string;
  json?: boolean;
}

function listSamples(samples: Sample[], { out, json }: SampleFlags, terminal: Terminal): void {
  if (out !== undefined) throw badInput(`Name the sample to write: ${listIds(samples)}.`);
  if (json) {
    terminal.printJson(samples.map(({ id, title, description }) => ({ id, title, description })));
    return;
  }
  const width = Math.max(...samples.map(({ id }) => id.length));
  for (const { id, title, description } of samples) {
    terminal.print(`${id.padEnd(width)}  ${title}\n${' '.repeat(width)}  ${description}`);
  }
}

function listIds(samples: Sample[]): string {
  return samples.map(({ id }) => id).join(', ');
}

async function sample(
  id: string | undefined,
  flags: SampleFlags,
  terminal: Terminal,
): Promise<void> {
  const { SAMPLES } = await import('../../../samples/samples.ts');
  if (id === undefined) return listSamples(SAMPLES, flags, terminal);
  const chosen = SAMPLES.find((entry) => entry.id === id);
  if (!chosen) throw badInput(`There is no sample "${id}". Choose one of ${listIds(SAMPLES)}.`);
  if (flags.out === undefined) terminal.printJson(chosen.build());
  else await writeJson(flags.out, chosen.build(), terminal);
}

export function registerSample(program: Command, terminal: Terminal): void {
  program
    .command('sample')
    .summary('list the bundled samples, or write one')
    .description('List the bundled synthetic samples, or write one as a scenario file.')
    .argument('[id]', 'the sample to write')
    .option('--out <scenario>', 'where to write it (default: standard output)')
    .option('--json', 'print the list as JSON')
    .addHelpText('after', examples('carshare sample', 'carshare sample paper --out city.json'))
    .action((id, flags) => sample(id, flags, terminal));
}
