import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { badInput } from '../../../model/errors.ts';
import {
  DEFAULT_TYPICAL_KM,
  gravityDemand,
  matrixDemand,
  PROFILES,
  readProfile,
} from '../../../model/estimate-demand.ts';
import { gravitySchema, matrixEstimateSchema } from '../../../model/demand-estimate.ts';
import { IMPORT_LIMITS } from '../../../model/import/limits.ts';
import { totalTrips, type Scenario } from '../../../model/scenario.ts';
import { parseWith } from '../../../model/validation.ts';
import { formatCount } from '../../../presentation/format.ts';
import { demandCaveat, HISTORY_OUTLASTS_ESTIMATE } from '../../../presentation/provenance.ts';
import { assertWritable, loadScenario, writeJson } from '../files.ts';
import { examples } from '../help.ts';
import type { Terminal } from '../terminal.ts';
import { runTask } from '../work.ts';

interface EstimateFlags {
  out: string;
  trips?: number;
  typicalKm: number;
  matrix?: string;
  share?: number;
  profile: string;
  json?: boolean;
}

type Estimated = Pick<Scenario, 'demand' | 'demandEstimate'>;

function byGravity(scenario: Scenario, flags: EstimateFlags): Estimated {
  const { trips: tripsPerDay, typicalKm } = flags;
  if (tripsPerDay === undefined) throw badInput('Give --trips, or else --matrix and --share.');
  const given = { method: 'gravity', tripsPerDay, typicalKm, profile: readProfile(flags.profile) };
  const demandEstimate = parseWith(gravitySchema, given, 'The estimate');
  return { demand: gravityDemand(scenario, demandEstimate), demandEstimate };
}

async function byMatrix(
  scenario: Scenario,
  name: string,
  { share, profile }: EstimateFlags,
  terminal: Terminal,
): Promise<Estimated> {
  if (share === undefined) throw badInput('Give --share too, such as 0.01 for 1% of the trips.');
  const given = { method: 'matrix', source: basename(name), share, profile: readProfile(profile) };
  const demandEstimate = parseWith(matrixEstimateSchema, given, 'The estimate');
  const { readInputFile } = await import('../../../files/input-file.ts');
  const file = { name, bytes: readInputFile(name, IMPORT_LIMITS.fileBytes) };
  const { stations } = scenario;
  const { trips, warnings } = await runTask(terminal, 'town.matrix', { file, stations });
  for (const warning of warnings) terminal.warn(warning);
  return { demand: matrixDemand(scenario, trips, demandEstimate), demandEstimate };
}

async function runEstimate(path: string, flags: EstimateFlags, terminal: Terminal): Promise<void> {
  const { matrix, out, json } = flags;
  assertWritable(out, matrix === undefined ? [path] : [path, matrix]);
  const before = await loadScenario(path, terminal);
  const estimated =
    matrix === undefined
      ? byGravity(before, flags)
      : await byMatrix(before, matrix, flags, terminal);
  const scenario = { ...before, ...estimated };
  if (scenario.history?.length) terminal.warn(HISTORY_OUTLASTS_ESTIMATE);
  await writeJson(out, scenario, terminal);
  const trips = totalTrips(scenario.demand);
  if (json) terminal.printJson({ trips, rows: scenario.demand.length });
  else terminal.print(`${formatCount(trips, 'trip')} a day. ${demandCaveat(scenario)}`);
}

export function registerEstimate(program: Command, terminal: Terminal): void {
  const ofGravity = (flags: string, help: string): Option =>
    new Option(flags, help).argParser(Number).conflicts(['matrix', 'share']);
  const profiles = `${Object.keys(PROFILES).join(', ')}, or 24 weights from midnight on`;
  program
    .command('estimate')
    .summary('estimate demand where there are no orders')
    .description(
      "Replace a scenario's demand by an estimate: from its stations' residents and jobs by a " +
        "gravity model, or as a share of a transport model's daily origin-destination matrix.",
    )
    .argument('<scenario>', 'a scenario file')
    .addOption(ofGravity('--trips <number>', 'trips a day, for the gravity model'))
    .addOption(
      ofGravity('--typical-km <km>', 'the trip that carsharing suits best').default(
        DEFAULT_TYPICAL_KM,
      ),
    )
    .option('--matrix <file>', "all trips of a day, between zones with the stations' IDs or names")
    .option('--share <fraction>', 'the part of those that would use carsharing', Number)
    .option('--profile <profile>', profiles, 'commuting')
    .requiredOption('--out <file>', 'where to write the scenario')
    .option('--json', 'print the totals as JSON')
    .addHelpText(
      'after',
      examples(
        'carshare estimate town.json --trips 300 --out estimated.json',
        'carshare estimate town.json --matrix model.xlsx --share 0.01 --out estimated.json',
      ),
    )
    .action((path: string, flags: EstimateFlags) => runEstimate(path, flags, terminal));
}
