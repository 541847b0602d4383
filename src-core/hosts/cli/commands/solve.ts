import type { Command } from 'commander';
import { resolveOptions } from '../../../model/resolve-options.ts';
import type { TracePoint } from '../../../model/trace.ts';
import { hasUncertainDemand, scenarioCaveats } from '../../../presentation/run/caveats.ts';
import { describeProgress } from '../describe-progress.ts';
import { assertSeparate, assertWritable, loadScenario, writeJson } from '../files.ts';
import { examples } from '../help.ts';
import { addRunFlags, toRunRequest, type RunFlags } from '../run-flags.ts';
import type { Terminal } from '../terminal.ts';
import { writeTraceFile } from '../trace-file.ts';
import { wholeFlowsWarning } from '../whole-flows-warning.ts';
import { runTask } from '../work.ts';

interface SolveFlags extends RunFlags {
  out?: string;
  trace?: string;
  json?: boolean;
}

const MEAN_DAY_HINT =
  'This plan is for a mean day known in advance, and real days earn less: add --plan-for operation to plan for those.';

async function solve(path: string, flags: SolveFlags, terminal: Terminal): Promise<void> {
  const scenario = await loadScenario(path, terminal);
  const options = resolveOptions(scenario, toRunRequest(flags, scenario));
  assertWritable(flags.out, [path]);
  assertWritable(flags.trace, [path]);
  assertSeparate(flags.out, flags.trace);
  for (const caveat of scenarioCaveats(scenario)) terminal.warn(caveat);
  const roundingWarning = wholeFlowsWarning(scenario, options);
  if (roundingWarning) terminal.warn(roundingWarning);

  const trace: TracePoint[] = [];
  const result = await runTask(terminal, 'solve', { scenario, request: options }, (point) => {
    trace.push(point);
    terminal.progress(describeProgress(point));
  });
  const { printRun, printRunAsJson } = await import('../print-run.ts');
  (flags.json ? printRunAsJson : printRun)(
    { name: scenario.name, scenario, result, options },
    terminal,
  );
  if (options.planFor === 'demand' && hasUncertainDemand(scenario)) terminal.say(MEAN_DAY_HINT);
  if (flags.out !== undefined) await writeJson(flags.out, result, terminal);
  if (flags.trace !== undefined) {
    const run = { name: scenario.name, market: options.market, seed: options.seed, trace };
    await writeTraceFile(flags.trace, [run], trace, terminal);
  }
  if (flags.out !== undefined && options.holdOut.length > 0) {
    terminal.say(`To try it on the days held out: carshare replay ${path} ${flags.out}`);
  }
}

export function registerSolve(program: Command, terminal: Terminal): void {
  const command = program
    .command('solve')
    .summary('find the best plan for a scenario')
    .description(
      'Find the best plan for a scenario, check it, and print its indicators. ' +
        'Ctrl-C stops the search and keeps the best plan so far.',
    )
    .argument('<scenario>', 'the scenario file');
  addRunFlags(command)
    .option('--out <result>', 'write the result file')
    .option(
      '--trace <file>',
      'write the course of the search: a table if it ends in .csv, else JSON',
    )
    .option('--json', "print the result, with each operator's indicators, as JSON")
    .addHelpText(
      'after',
      examples(
        'carshare solve city.json --plan-for operation --out plan.json',
        'carshare solve city.json --time-limit 60 --out plan.json',
        'carshare solve city.json --market choice --engine caga --seed 7 --trace generations.csv',
      ),
    )
    .action((path, flags) => solve(path, flags, terminal));
}
