import { InvalidArgumentError, Option, type Command } from 'commander';
import { cagaOptionsSchema, type CagaOptions } from '../../model/caga-options.ts';
import { badInput } from '../../model/errors.ts';
import {
  defaultTimeLimit,
  ENGINES,
  FLOWS,
  MARKETS,
  MAX_SEED,
  OPTIMAL_GAP,
  PLAN_TARGETS,
  type RunRequest,
} from '../../model/options.ts';
import type { Scenario } from '../../model/scenario.ts';
import { decimalNumber, listOf, positiveNumber, wholeNumber, type Parser } from './arguments.ts';

type CagaFlags = Partial<CagaOptions>;

/** What commander reads from the flags below. Their defaults are left to the model. */
export interface RunFlags
  extends CagaFlags, Omit<RunRequest, 'caga' | 'holdOut' | 'timeLimitSeconds'> {
  timeLimit?: number;
  holdOut?: string;
}

const share = decimalNumber(0, 1);

function parseStages(text: string): CagaOptions['stages'] {
  const rates = text.split('/').map(listOf(share, 4));
  if (rates.length !== 3) throw new InvalidArgumentError('It must be 3 stages separated by "/".');
  const [first, second, third] = rates.map(([pc1, pc2, pm1, pm2]) => ({ pc1, pc2, pm1, pm2 }));
  return [first, second, third];
}

const CAGA_FLAGS: Record<keyof CagaOptions, [flag: string, about: string, Parser<unknown>]> = {
  upperGenerations: ['--upper-generations <n>', "the leader's generations", wholeNumber(1)],
  lowerGenerations: ['--lower-generations <n>', "the follower's generations", wholeNumber(1)],
  upperPopulation: ['--upper-population <n>', "the leader's population", wholeNumber(2)],
  lowerPopulation: ['--lower-population <n>', "the follower's population", wholeNumber(2)],
  stages: ['--stages <rates>', 'pc1,pc2,pm1,pm2 of each stage', parseStages],
  stageStarts: ['--stage-starts <a,b>', 'where stages 2 and 3 begin', listOf(share, 2)],
  stopAfter: ['--stop-after <share>', 'when a level may first stop early', share],
  stopTolerance: ['--stop-tolerance <gain>', 'a smaller gain ends a level', decimalNumber(0)],
};
const CAGA_KEYS = Object.keys(CAGA_FLAGS) as (keyof CagaOptions)[];

export function addCagaFlags(command: Command): Command {
  const paper = cagaOptionsSchema.parse({});
  const stages = paper.stages.map((stage) => Object.values(stage).join()).join('/');
  const defaults = { ...paper, stages };
  for (const key of CAGA_KEYS) {
    const [flag, about, parse] = CAGA_FLAGS[key];
    const option = new Option(flag, `${about} (default: ${defaults[key]})`);
    command.addOption(option.argParser(parse).helpGroup('Options of --engine caga:'));
  }
  return command;
}

/** A flag for every option of a run. `toRunRequest` reads them. */
export function addRunFlags(command: Command): Command {
  const choice = (flag: string, about: string, choices: readonly string[]): Option =>
    new Option(flag, about).choices(choices);
  command
    .addOption(choice('--market <market>', 'who competes, and how', MARKETS).default('single'))
    .addOption(choice('--engine <engine>', 'what finds the plan', ENGINES).default('optimizer'))
    .addOption(
      choice(
        '--flows <flows>',
        'whole, except on fractional demand and for the optimizer in the choice market',
        FLOWS,
      ),
    )
    .addOption(
      choice(
        '--plan-for <target>',
        'operation plans for days as they really run; the others solve the step model for the mean day, or for each observed day',
        PLAN_TARGETS,
      ).default('demand'),
    )
    .option(
      '--hold-out <days>',
      'keep days from a plan for history: the last N, or dates with commas',
    )
    .option(
      '--seed <n>',
      'the same seed gives the same plan (default: 1)',
      wholeNumber(0, MAX_SEED),
    )
    .option(
      '--time-limit <seconds>',
      `then keep the best plan so far (default: ${defaultTimeLimit('optimizer', 'single')}, ` +
        `${defaultTimeLimit('optimizer', 'single', 'operation')} for operation, ` +
        `or ${defaultTimeLimit('optimizer', 'choice')} in the choice market; none for caga)`,
      positiveNumber,
    )
    .option(
      '--target-gap <share>',
      `the optimizer stops this close to its bound (default: ${OPTIMAL_GAP})`,
      share,
    );
  return addCagaFlags(command);
}

function heldOutDates(days: string, scenario: Scenario): string[] {
  if (!/^\d+$/.test(days)) return days.split(',').map((date) => date.trim());
  const dates = (scenario.history ?? []).map((day) => day.date).sort();
  if (dates.length === 0) throw badInput('--hold-out needs a scenario with a history.');
  return dates.slice(Math.max(0, dates.length - Number(days)));
}

/** The CAGA parameters that were given. They would mislead under another engine. */
export function toCagaOptions(flags: CagaFlags & Pick<RunFlags, 'engine'>): CagaFlags {
  const given = CAGA_KEYS.filter((key) => flags[key] !== undefined);
  if (given.length > 0 && flags.engine !== 'caga') {
    const [flag] = CAGA_FLAGS[given[0]][0].split(' ');
    throw badInput(`${flag} is an option of CAGA. Add --engine caga, or leave it out.`);
  }
  return Object.fromEntries(given.map((key) => [key, flags[key]]));
}

export function toRunRequest(flags: RunFlags, scenario: Scenario): RunRequest {
  const { market, engine, flows, planFor, seed, targetGap, timeLimit, holdOut } = flags;
  return {
    market,
    engine,
    flows,
    planFor,
    seed,
    targetGap,
    timeLimitSeconds: timeLimit,
    holdOut: holdOut === undefined ? [] : heldOutDates(holdOut, scenario),
    caga: toCagaOptions(flags),
  };
}
