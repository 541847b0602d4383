import { createHash } from 'node:crypto';
import { PRODUCT_VERSION } from '../../library/product-version.ts';
import { assumptionTables, settingsTable } from '../../presentation/run/assumptions.ts';
import type { Run } from '../../presentation/run/analysis.ts';
import type { Setting } from '../../presentation/run/settings.ts';
import type { Table } from '../../presentation/table.ts';
import { cagaOptionsSchema, type CagaOptions } from '../../model/caga-options.ts';
import { OPTIMAL_GAP, type Market, type RunOptions } from '../../model/options.ts';
import { heldOutDates } from '../../model/replay/replay.ts';
import type { Scenario } from '../../model/scenario.ts';
import { PRODUCT_NAME, tableBlock, type Section } from '../document.ts';

const FINGERPRINT_DIGITS = 16;

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}

/** The same for the same inputs, however the scenario is named and its file laid out. */
export function scenarioFingerprint(scenario: Scenario): string {
  const inputs = JSON.stringify({ ...scenario, name: undefined }, withSortedKeys);
  return createHash('sha256').update(inputs).digest('hex').slice(0, FINGERPRINT_DIGITS);
}

export function scenarioIdentity(scenario: Scenario): Setting[] {
  return [
    { label: 'Scenario', value: scenario.name },
    { label: 'Scenario fingerprint', value: scenarioFingerprint(scenario) },
  ];
}

function cagaFlags(caga: CagaOptions): string[] {
  const written = (options: CagaOptions): Record<string, unknown> => ({
    ...options,
    stages: options.stages.map(({ pc1, pc2, pm1, pm2 }) => [pc1, pc2, pm1, pm2]).join('/'),
  });
  const defaults = written(cagaOptionsSchema.parse({}));
  return Object.entries(written(caga))
    .filter(([key, value]) => String(value) !== String(defaults[key]))
    .map(([key, value]) => `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()} ${value}`);
}

/** The command-line flags that ask for these options. */
export function optionFlags(options: Partial<RunOptions>): string[] {
  const { market, engine, flows, planFor, holdOut, seed, targetGap, caga } = options;
  const values = {
    market,
    engine,
    flows,
    'plan-for': planFor === 'demand' ? undefined : planFor,
    'hold-out': holdOut?.length ? holdOut.join() : undefined,
    seed,
    'time-limit': options.timeLimitSeconds,
    'target-gap': targetGap === OPTIMAL_GAP ? undefined : targetGap,
  };
  const flags = Object.entries(values).flatMap(([flag, value]) =>
    value === undefined ? [] : `--${flag} ${value}`,
  );
  return engine === 'caga' && caga ? [...flags, ...cagaFlags(caga)] : flags;
}

export function runCommands(
  { scenario, result, options, simulation, replay }: Run,
  file = 'plan.json',
): string[] {
  const { market, engine, flows, planFor, seed } = result;
  const known = options ?? {
    market,
    engine,
    flows,
    planFor,
    seed,
    holdOut: heldOutDates(scenario, result),
  };
  const solve = ['carshare solve scenario.json', ...optionFlags(known), `--out ${file}`].join(' ');
  const commands = [solve, ...(simulation ? [`carshare simulate scenario.json ${file}`] : [])];
  if (!replay) return commands;
  const days = replay.source === 'random' ? ` --random-days ${replay.days.length}` : '';
  return [
    ...commands,
    `carshare replay scenario.json ${file} --market ${replay.market} --seed ${replay.seed}${days}`,
  ];
}

export function recordTable(settings: Setting[], commands: string[] = []): Table {
  return settingsTable('Record', [
    ...settings,
    { label: 'Report made with', value: `${PRODUCT_NAME} ${PRODUCT_VERSION}` },
    ...commands.map((value) => ({ label: 'Command', value })),
  ]);
}

export function assumptionSection(
  scenario: Scenario,
  sentences: string[],
  market?: Market,
): Section {
  return {
    title: 'Assumptions',
    blocks: [
      { kind: 'list', items: sentences },
      ...assumptionTables(scenario, market).map(tableBlock),
    ],
  };
}

export function repeatSection(record: Table, commands: string[], caveats: string[] = []): Section {
  const how =
    'Save the scenario as scenario.json and run the following. A search that was cut short by ' +
    'the clock may end at another plan on another computer.';
  return {
    title: 'Repeating this work',
    blocks: [
      tableBlock({ ...record, title: 'Repeating this work' }),
      { kind: 'commands', note: [how, ...caveats].join(' '), lines: commands },
    ],
  };
}

/** What the reader should know where a run came from a result file. */
export function unknownOptionsCaveats(runs: Run[]): string[] {
  if (runs.every(({ options }) => options)) return [];
  return [
    'A result file records no time limit, target gap or CAGA parameters: add any that were set.',
  ];
}
