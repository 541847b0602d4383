import { Option, type Command } from 'commander';
import { badInput } from '../../../model/errors.ts';
import { MAX_SEED } from '../../../model/options.ts';
import type { Scenario } from '../../../model/scenario.ts';
import { formatCount } from '../../../presentation/format.ts';
import { wholeNumber } from '../arguments.ts';
import { assertWritable, loadScenario, writeJson } from '../files.ts';
import { examples } from '../help.ts';
import type { Terminal } from '../terminal.ts';
import { runTask } from '../work.ts';

interface SimulateFlags {
  days?: string;
  dispatch: 'on' | 'off';
  seed?: number;
  log?: string;
  json?: boolean;
}

async function loadDays(path: string, terminal: Terminal): Promise<Scenario> {
  const other = await loadScenario(path, terminal);
  if (other.history?.length) return other;
  throw badInput(`${path} has no history, so it has no days to simulate. Import it from orders.`);
}

async function simulate(
  scenarioPath: string,
  resultPath: string,
  flags: SimulateFlags,
  terminal: Terminal,
): Promise<void> {
  const { readResultFile } = await import('../../../files/documents.ts');
  const scenario = await loadScenario(scenarioPath, terminal);
  const result = readResultFile(resultPath);
  const days = flags.days === undefined ? undefined : await loadDays(flags.days, terminal);
  assertWritable(flags.log, [scenarioPath, resultPath, flags.days ?? []].flat());

  const dispatch = flags.dispatch === 'on';
  const request = { seed: flags.seed, dispatch, days, log: flags.log !== undefined };
  const { log, ...simulation } = await runTask(
    terminal,
    'simulation.run',
    { scenario, result, request },
    ({ phase, share }) => terminal.progress(`${phase}: ${Math.round(100 * share)}%`),
  );
  if (simulation.leftOut) {
    const trips = formatCount(simulation.leftOut, 'trip');
    terminal.warn(
      `Left out: ${trips} a day of ${flags.days}, at stations that ${scenarioPath} lacks.`,
    );
  }
  if (flags.log !== undefined) await writeJson(flags.log, { days: log }, terminal);
  if (flags.json) return terminal.printJson({ ...simulation, typicalDay: undefined });

  const { printSimulation } = await import('../print-run.ts');
  printSimulation({ scenario, result, simulation }, terminal);
}

export function registerSimulate(program: Command, terminal: Terminal): void {
  program
    .command('simulate')
    .summary('see what a plan earns on days as they really run')
    .description(
      "Run a result's spaces and cars by the minute: every booking that can be served is, and a " +
        "dispatcher who cannot see ahead moves cars. The days are the scenario's history, or " +
        'drawn from its demand where it has none.',
    )
    .argument('<scenario>', 'the scenario file, which is all that the dispatcher learns from')
    .argument('<result>', 'a result for the same stations, from any engine')
    .option('--days <other>', "take the days from this scenario's history, matching stations by id")
    .addOption(
      new Option('--dispatch <mode>', 'off moves cars only at night')
        .choices(['on', 'off'])
        .default('on'),
    )
    .option(
      '--seed <n>',
      "decides drawn days, missing times and travellers' choices (default: 1)",
      wholeNumber(0, MAX_SEED),
    )
    .option('--log <file>', 'write { days: [{ date, moves: [{ operator, from, to, at }] }] }')
    .option('--json', 'print { meanProfit, meanServed, forecasts, days: [{ date, … }], … }')
    .addHelpText(
      'after',
      examples(
        'carshare simulate city.json plan.json',
        'carshare simulate may.json plan.json --days june.json --log moves.json',
      ),
    )
    .action((scenario, result, flags) => simulate(scenario, result, flags, terminal));
}
