import { Option, type Command } from 'commander';
import { MARKETS, MAX_SEED, type Market } from '../../../model/options.ts';
import {
  MAX_RANDOM_DAYS,
  replayRequestSchema,
  type ReplayProgress,
} from '../../../model/replay/replay.ts';
import { replaySentences } from '../../../presentation/replay/summary.ts';
import { replayTables } from '../../../presentation/replay/tables.ts';
import { positiveNumber, wholeNumber } from '../arguments.ts';
import { loadScenario } from '../files.ts';
import { examples } from '../help.ts';
import type { Terminal } from '../terminal.ts';
import { runTask } from '../work.ts';

interface ReplayFlags {
  market?: Market;
  seed?: number;
  randomDays?: number;
  timeLimit?: number;
  json?: boolean;
}

async function runReplay(
  scenarioPath: string,
  resultPath: string,
  { market, seed, randomDays, timeLimit, json }: ReplayFlags,
  terminal: Terminal,
): Promise<void> {
  const { readResultFile } = await import('../../../files/documents.ts');
  const { checkResult } = await import('../../../model/check/check.ts');
  const scenario = await loadScenario(scenarioPath, terminal);
  const result = readResultFile(resultPath);
  const showProgress = ({ phase, share }: ReplayProgress): void =>
    terminal.progress(share === undefined ? phase : `${phase}: ${Math.round(100 * share)}%`);
  const request = { market, seed, randomDays, timeLimitSeconds: timeLimit };
  const outcome = await runTask(
    terminal,
    'replay.run',
    { scenario, result, request },
    showProgress,
  );

  if (checkResult(scenario, result).length > 0) {
    terminal.warn(
      `${resultPath} does not verify against ${scenarioPath}. Its spaces and cars were matched ` +
        'to the stations by their order, and its promise is taken on trust.',
    );
  }
  if (outcome.source === 'random') {
    terminal.say(`${scenarioPath} has no history, so these days are drawn from its demand.`);
  } else if (randomDays !== undefined) {
    terminal.warn(`${scenarioPath} has a history, so --random-days has no effect.`);
  }
  if (json) return terminal.printJson(outcome);
  const run = { scenario, result, replay: outcome };
  for (const table of replayTables(run)) terminal.printTable(table);
  terminal.print(replaySentences(run).join('\n'));
}

export function registerReplay(program: Command, terminal: Terminal): void {
  const defaults = replayRequestSchema.parse({});
  program
    .command('replay')
    .summary('rerun a plan in the step model, with foresight and first come')
    .description(
      "Run a result's spaces and cars on each day of the scenario's history, or on random days " +
        'where it has none: with foresight, and first come, first served. A plan for history ' +
        'with held-out days is compared on those days with the plan for the mean day.',
    )
    .argument('<scenario>', 'the scenario file')
    .argument('<result>', 'a result for the same stations')
    .addOption(
      new Option('--market <market>', "replay in another market than the result's").choices(
        MARKETS,
      ),
    )
    .option(
      '--seed <n>',
      `decides random days, booking order and choices (default: ${defaults.seed})`,
      wholeNumber(0, MAX_SEED),
    )
    .option(
      '--random-days <n>',
      `how many to draw without a history (default: ${defaults.randomDays})`,
      wholeNumber(1, MAX_RANDOM_DAYS),
    )
    .option(
      '--time-limit <seconds>',
      `for the mean-day plan of a hold-out (default: ${defaults.timeLimitSeconds})`,
      positiveNumber,
    )
    .option('--json', 'print { days: [{ date, … }], meanProfit: { foresight, firstCome }, … }')
    .addHelpText(
      'after',
      examples(
        'carshare replay city.json plan.json',
        'carshare solve city.json --plan-for history --hold-out 5 --out robust.json',
        'carshare replay city.json robust.json',
      ),
    )
    .action((scenario, result, flags) => runReplay(scenario, result, flags, terminal));
}
