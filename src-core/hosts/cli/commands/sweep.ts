import { join } from 'node:path';
import type { Command } from 'commander';
import { PlannerError } from '../../../model/errors.ts';
import { formatCount } from '../../../presentation/format.ts';
import { scenarioCaveats } from '../../../presentation/run/caveats.ts';
import { pointLabel } from '../../../presentation/sweep/labels.ts';
import { SWEEP_PARAMETERS } from '../../../model/sweep/parameters.ts';
import { resolveSweep } from '../../../model/sweep/plan.ts';
import type { SweepAxis } from '../../../model/sweep/spec.ts';
import { priceNote, sweepSentences } from '../../../presentation/sweep/summary.ts';
import type { Sweep } from '../../../model/sweep/sweep.ts';
import { sweepTable } from '../../../presentation/sweep/table.ts';
import { sweepCityTables } from '../../../presentation/sweep/city.ts';
import { prepareSweep, runSweep, type SolvedPoint } from '../../../runs/sweep.ts';
import { assertWritable, loadScenario, writeDocument, writeJson } from '../files.ts';
import { examples } from '../help.ts';
import { addRunFlags, toRunRequest, type RunFlags } from '../run-flags.ts';
import { collectAxis } from '../sweep-axis.ts';
import type { Terminal } from '../terminal.ts';
import { runWork } from '../work.ts';

interface SweepFlags extends RunFlags {
  vary: SweepAxis[];
  out?: string;
  keepRuns?: string;
  json?: boolean;
}

const solvedCount = (sweep: Sweep): number => sweep.points.filter((point) => point.figures).length;

function printSweep(sweep: Sweep, json: boolean | undefined, terminal: Terminal): void {
  const { spec, points } = sweep;
  const note = priceNote(spec.axes, sweep.scenario);
  if (json) {
    terminal.printJson({ spec, points });
    if (note) terminal.say(note);
    return;
  }
  terminal.printTable(sweepTable(sweep));
  for (const table of sweepCityTables(sweep)) terminal.printTable(table);
  for (const sentence of sweepSentences(sweep)) terminal.print(sentence);
  if (note) terminal.print(note);
}

function assertComplete(sweep: Sweep, isSaved: boolean, terminal: Terminal): void {
  const unsolved = sweep.points.filter((point) => !point.figures);
  if (unsolved.length === 0) return;
  for (const { values, error } of unsolved.filter((point) => point.error !== undefined)) {
    terminal.warn(`At ${pointLabel(sweep.scenario, sweep.spec.axes, values)}: ${error}`);
  }
  const advice = isSaved ? 'Give the same command again to go on.' : 'With --out, a sweep resumes.';
  const count = `${unsolved.length} of ${formatCount(sweep.points.length, 'point')}`;
  throw new PlannerError('cancelled', `The sweep left ${count} unsolved. ${advice}`);
}

async function sweepScenario(path: string, flags: SweepFlags, terminal: Terminal): Promise<void> {
  const { earlierSweep, isFile, writePoint } = await import('../sweep-files.ts');
  const { vary, out, keepRuns } = flags;
  const scenario = await loadScenario(path, terminal);
  const spec = resolveSweep(scenario, { axes: vary, request: toRunRequest(flags, scenario) });
  assertWritable(out, [path]);
  for (const caveat of scenarioCaveats(scenario)) terminal.warn(caveat);
  if (keepRuns !== undefined) assertWritable(join(keepRuns, 'result.json'));

  const earlier = out ? earlierSweep(out) : undefined;
  const prepared = prepareSweep(scenario, spec, earlier);
  const tally = (sweep: Sweep): string =>
    `${solvedCount(sweep)} of ${formatCount(sweep.points.length, 'point')}`;
  if (solvedCount(prepared) > 0) terminal.say(`Resuming: ${out} holds ${tally(prepared)}.`);
  else if (out && isFile(out)) terminal.warn(`${out} holds no point of this sweep: replacing it.`);
  terminal.progress(`Solved ${tally(prepared)}`);

  async function onPoint(sweep: Sweep, solved: SolvedPoint): Promise<void> {
    if (keepRuns !== undefined) await writePoint(keepRuns, spec.axes, solved);
    if (out) await writeDocument(out, sweep);
    terminal.progress(`Solved ${tally(sweep)}`);
  }

  const sweep = await runWork(terminal, (pool, signal) =>
    runSweep(pool, prepared, { onPoint, signal }),
  );
  // A sweep that solved nothing must not replace a file that holds something.
  if (out && solvedCount(sweep) > 0) await writeJson(out, sweep, terminal);
  printSweep(sweep, flags.json, terminal);
  assertComplete(sweep, out !== undefined, terminal);
}

export function registerSweep(program: Command, terminal: Terminal): void {
  const command = program
    .command('sweep')
    .summary('vary prices, costs or limits, and solve each point')
    .description(
      'Solve a scenario at every combination of the values of one or two parameters, on all ' +
        `cores. The parameters: ${SWEEP_PARAMETERS.join(', ')}.`,
    )
    .argument('<scenario>', 'the scenario file')
    .requiredOption(
      '--vary <parameter=values>',
      'a list (10,17,25) or a range (FROM:TO:STEP); give it twice for a grid. A price, cost or limit ' +
        'is set for all operators, unless "leader.", "followers.", "follower.", "follower2." and ' +
        'so on, or an operator\'s number such as "3.", stands before it',
      collectAxis,
    );
  addRunFlags(command)
    .option('--out <file>', 'save after each point; the same command then resumes from this file')
    .option('--keep-runs <folder>', "write each point's scenario and result into this folder")
    .option(
      '--json',
      'print { spec, points: [{ values, simulated: { forecasts, … }, figures: { profits, … } }] }',
    )
    .addHelpText(
      'after',
      examples(
        'carshare sweep city.json --vary carPerDay=10:40:5 --out cars.json',
        'carshare sweep city.json --market priority --vary follower.pricePerKm=1,1.5,2 --vary demandLevel=0.5,1,2',
      ),
    )
    .action((scenario, flags) => sweepScenario(scenario, flags, terminal));
}
