import { InvalidArgumentError, type Command } from 'commander';
import { CLOCK_PATTERN } from '../../../model/clock.ts';
import { badInput } from '../../../model/errors.ts';
import { IMPORT_LIMITS } from '../../../model/import/limits.ts';
import { formatCount } from '../../../presentation/format.ts';
import { nextMovesTable } from '../../../presentation/simulation/dispatch.ts';
import { wholeNumber } from '../arguments.ts';
import { loadScenario } from '../files.ts';
import { examples } from '../help.ts';
import type { Terminal } from '../terminal.ts';
import { runWork } from '../work.ts';

interface DispatchFlags {
  cars: string;
  at: string;
  operator?: number;
  json?: boolean;
}

function timeOfDay(text: string): string {
  if (CLOCK_PATTERN.test(text.trim())) return text.trim().padStart(5, '0');
  throw new InvalidArgumentError('It must be a time of day from 00:00 to 23:59.');
}

async function dispatch(
  scenarioPath: string,
  resultPath: string,
  { cars: carsPath, at, operator = 1, json }: DispatchFlags,
  terminal: Terminal,
): Promise<void> {
  const { readResultFile } = await import('../../../files/documents.ts');
  const { readInputFile } = await import('../../../files/input-file.ts');
  const scenario = await loadScenario(scenarioPath, terminal);
  const result = readResultFile(resultPath);
  if (operator > result.plans.length) {
    const plans = formatCount(result.plans.length, 'plan');
    throw badInput(`--operator is ${operator}, but ${resultPath} has only ${plans}.`);
  }
  const file = { name: carsPath, bytes: readInputFile(carsPath, IMPORT_LIMITS.fileBytes) };

  const next = await runWork(terminal, async (pool, signal) => {
    const { stations } = scenario;
    const parked = await pool.run('simulation.readCars', { file, stations }, { signal });
    const request = { operator: operator - 1, cars: parked.cars, at };
    const moves = await pool.run('simulation.nextMoves', { scenario, result, request }, { signal });
    return { ...moves, warnings: [...parked.warnings, ...moves.warnings] };
  });
  for (const warning of next.warnings) terminal.warn(warning);
  if (json) terminal.printJson(next);
  else if (next.moves.length === 0) terminal.print(`No move is worth ordering at ${next.at}.`);
  else terminal.printTable(nextMovesTable(scenario, next));
}

export function registerDispatch(program: Command, terminal: Terminal): void {
  program
    .command('dispatch')
    .summary('say which cars to move now')
    .description(
      'Give the moves to order now, from where the cars stand. Outside the operating day, these ' +
        'are the moves that bring the cars back to their opening stations.',
    )
    .argument('<scenario>', 'the scenario file')
    .argument('<result>', 'the plan that is being run')
    .requiredOption(
      '--cars <file>',
      'a table of station (id or name) and cars, or a GBFS station_status file',
    )
    .requiredOption('--at <HH:MM>', 'the time of day', timeOfDay)
    .option('--operator <n>', 'whose cars these are, counting from 1 (default: 1)', wholeNumber(1))
    .option(
      '--json',
      'print { at, isNight, moves: [{ from, to, count, minutes, cost }], warnings }',
    )
    .addHelpText(
      'after',
      examples('carshare dispatch city.json plan.json --cars now.csv --at 08:30'),
    )
    .action((scenario, result, flags) => dispatch(scenario, result, flags, terminal));
}
