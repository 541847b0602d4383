import type { Command } from 'commander';
import { assertWritable, loadScenario, writeJson } from '../files.ts';
import { examples } from '../help.ts';
import type { Terminal } from '../terminal.ts';
import { runTask } from '../work.ts';

interface RoadsFlags {
  out: string;
  json?: boolean;
}

async function runRoads(
  paths: { scenario: string; extract: string },
  { out, json }: RoadsFlags,
  terminal: Terminal,
): Promise<void> {
  // The scenario may be written over, since it only gains by it.
  assertWritable(out, [paths.extract]);
  const { roadStates, roadsInputOf } = await import('../../../model/road-record.ts');
  const { describeRoads, distanceCaveats, medianDetour } =
    await import('../../../presentation/provenance.ts');
  const before = await loadScenario(paths.scenario, terminal);
  const input = { scenario: roadsInputOf(before), extract: { path: paths.extract } };
  const roads = await runTask(terminal, 'town.roads', input, ({ phase, done }) =>
    terminal.progress(`${Math.round(done * 100)}% ${phase}`),
  );
  const scenario = { ...before, ...roads };

  for (const caveat of distanceCaveats(scenario, Infinity)) terminal.warn(caveat);
  await writeJson(out, scenario, terminal);
  if (!json) return terminal.print(describeRoads(scenario));
  const states = roadStates(scenario);
  terminal.printJson({
    stations: scenario.stations.map(({ id, name }, at) => ({ id, name, status: states[at] })),
    medianDetour: medianDetour(scenario),
  });
}

export function registerRoads(program: Command, terminal: Terminal): void {
  program
    .command('roads')
    .summary('take distances and a map from OpenStreetMap')
    .description(
      "Fill a scenario's distances with the shortest drives on roads open to cars, and give it " +
        'a map of streets. A station that the roads do not reach is named, and keeps its estimate.',
    )
    .argument('<scenario>', 'a scenario file whose stations have coordinates')
    .argument('<extract>', 'an OpenStreetMap .osm.pbf or .osm file of up to 1 GB')
    .requiredOption('--out <file>', 'where to write the scenario')
    .option('--json', "print each station's status as JSON")
    .addHelpText('after', examples('carshare roads city.json oslo.osm.pbf --out city.json'))
    .action((scenario: string, extract: string, flags: RoadsFlags) =>
      runRoads({ scenario, extract }, flags, terminal),
    );
}
