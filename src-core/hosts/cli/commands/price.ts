import type { Command } from 'commander';
import { resolvePriceRequest, withPriceFactor } from '../../../model/price.ts';
import { formatFigure } from '../../../presentation/format.ts';
import {
  factorText,
  priceCurveTable,
  priceFindings,
  priceWarnings,
} from '../../../presentation/price.ts';
import { wholeNumber } from '../arguments.ts';
import { assertWritable, loadScenario, writeJson } from '../files.ts';
import { examples } from '../help.ts';
import { addRunFlags, toRunRequest, type RunFlags } from '../run-flags.ts';
import type { Terminal } from '../terminal.ts';
import { runTask } from '../work.ts';

interface PriceFlags extends RunFlags {
  operator?: number;
  out?: string;
  json?: boolean;
}

async function price(path: string, flags: PriceFlags, terminal: Terminal): Promise<void> {
  const scenario = await loadScenario(path, terminal);
  const asked = { operator: (flags.operator ?? 1) - 1, run: toRunRequest(flags, scenario) };
  const request = resolvePriceRequest(scenario, asked);
  assertWritable(flags.out, [path]);

  const found = await runTask(
    terminal,
    'price.search',
    { scenario, request },
    ({ factor, profit }) =>
      terminal.progress(`Charges ${factorText(factor)} earn ${formatFigure(profit, 'money')}`),
  );
  if (flags.json) {
    const { factor, profit, curve, fareLevel } = found;
    terminal.printJson({ factor, profit, curve, fareLevel });
  } else {
    terminal.printTable(priceCurveTable(scenario, found));
    terminal.print(priceFindings(scenario, found).join('\n'));
  }
  for (const warning of priceWarnings(scenario, found)) terminal.warn(warning);
  if (flags.out === undefined) return;
  await writeJson(flags.out, withPriceFactor(scenario, found.operator, found.factor), terminal);
}

export function registerPrice(program: Command, terminal: Terminal): void {
  const command = program
    .command('price')
    .summary('find the best level for a tariff')
    .description(
      "Find the factor on all of one operator's charges that earns it the most, by solving a dozen " +
        'levels. The scenario needs a priceResponse. The time limit holds for the best level, and ' +
        'each of the others gets a fifth of it. Ctrl-C keeps the best level so far.',
    )
    .argument('<scenario>', 'the scenario file')
    .option('--operator <n>', 'whose tariff, counting from 1 (default: 1)', wholeNumber(1));
  addRunFlags(command)
    .option('--out <scenario>', 'write the scenario with the best tariff')
    .option('--json', 'print { factor, profit, curve: [{ factor, profit, served }] }')
    .addHelpText(
      'after',
      examples(
        'carshare price city.json --out priced.json',
        'carshare price city.json --market priority --operator 2',
      ),
    )
    .action((path, flags) => price(path, flags, terminal));
}
