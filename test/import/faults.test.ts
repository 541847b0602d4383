import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { expect, it } from 'vitest';
import { addImportFlags } from '../../src-core/hosts/cli/import-flags.ts';
import { importOrders } from '../../src-core/hosts/script/import-orders.ts';
import { refusal, summary } from './orders.ts';

/** Synthetic inputs, each of a kind that is easily misread, with the right result. */
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const CASES = JSON.parse(readFileSync(fixture('faults.json'), 'utf8'));

function run(args) {
  const command = addImportFlags(new Command().argument('[orders...]'));
  command.parse([...args, '--out', 'Faulty'], { from: 'user' });
  const { out, stations = [], column, ...options } = command.opts();
  return importOrders(command.args.map(fixture), {
    ...options,
    name: out,
    columns: column,
    stations: stations.map(fixture),
  });
}

it.each(CASES)('reads $name', ({ args, expect: { exit, mentions = '', ...figures } }) => {
  if (exit === 2) return expect(refusal(() => run(args)).message).toContain(mentions);
  const found = summary(run(args));
  expect(found.warnings).toContain(mentions);
  for (const [name, value] of Object.entries(figures)) expect(found[name], name).toEqual(value);
});
