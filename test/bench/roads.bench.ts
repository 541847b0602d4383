import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRandom } from '../../src-core/model/random.ts';
import { measureRoads } from '../../src-core/roads/roads.ts';
import { startApp } from '../support/app.ts';
import { temporaryFolder } from '../support/folders.ts';
import { asPbf, asXml, gridTown, scenarioAt } from '../support/osm.ts';
import { hasShared, sharedCase, sharedPath } from '../support/scenarios.ts';

const SIDE = 1000;
const SPACING_KM = 0.04;
const STATIONS = 300;
const PAN_FRAMES = 60;

const urlOf = (path) => JSON.stringify(new URL(path, import.meta.url).href);

/** The command in a process of its own, so that the generator's memory does not count. */
function timeCommand(args) {
  const script = `
    import { carshare } from ${urlOf('../support/cli.ts')};
    import { peakMegabytes } from ${urlOf('./peak-memory.ts')};
    const { code, stdout, stderr } = await carshare(${JSON.stringify(args)});
    if (code !== 0) throw new Error(stderr);
    const { user, system } = process.cpuUsage();
    const seconds = { wall: process.uptime(), cpu: (user + system) / 1e6 };
    console.log(JSON.stringify({ ...seconds, megabytes: peakMegabytes(), ...JSON.parse(stdout) }));`;
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script]).toString(),
  );
}

/** Every node is a junction, which is the hardest network of its size. */
function* millionNodes() {
  const random = createRandom(1);
  const elements = gridTown(SIDE, SPACING_KM, () => random() * 0.4);
  const anywhere = () => random() * SIDE * SPACING_KM;
  const places = Array.from({ length: STATIONS }, (_, at) => [`S${at}`, [anywhere(), anywhere()]]);
  const folder = temporaryFolder();
  try {
    const scenario = folder.file('city.json');
    writeFileSync(scenario, JSON.stringify(scenarioAt(Object.fromEntries(places))));
    for (const write of [asPbf, asXml]) {
      const { name, bytes } = write(elements);
      writeFileSync(folder.file(name), bytes);
      const args = [
        'roads',
        scenario,
        folder.file(name),
        '--json',
        '--out',
        folder.file('out.json'),
      ];
      const { wall, cpu, megabytes, stations } = timeCommand(args);
      const joined = stations.filter(({ status }) => status === 'joined').length;
      yield {
        name: `Roads for ${joined} stations on a synthetic grid of a million junctions (${name})`,
        target: '60 s and 1,024 MB',
        measured: `${wall.toFixed(0)} s (CPU ${cpu.toFixed(0)} s), ${megabytes} MB`,
        met: joined === STATIONS && wall <= 60 && megabytes <= 1024,
      };
    }
  } finally {
    folder.remove();
  }
}

/** The CPU time of the page's thread for each frame of a drag, with the redrawing at its end. */
async function panOslo() {
  const scenario = sharedCase('oslo-30');
  const roads = measureRoads(scenario, { path: sharedPath('data/osm/oslo-east.osm.pbf') });
  const app = await startApp();
  try {
    const { page } = app;
    const { id } = await app.call('scenarios.create', { scenario: { ...scenario, ...roads } });
    await app.goto(`/scenarios/${id}`);
    const { x, y } = await page.getByRole('listbox', { name: 'Station map' }).boundingBox();
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
    async function spent() {
      await page.waitForTimeout(1000);
      const { metrics } = await devTools.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    }
    await page.mouse.move(x + 20, y + 80);
    await page.mouse.down();
    await page.mouse.move(x + 140, y + 200, { steps: PAN_FRAMES });
    const before = await spent();
    await page.mouse.move(x + 20, y + 80, { steps: PAN_FRAMES });
    const milliseconds = ((await spent()) - before) / PAN_FRAMES;
    return {
      name: 'Panning the map of Oslo: page CPU time a frame',
      target: '16 ms',
      measured: `${milliseconds.toFixed(1)} ms`,
      met: milliseconds <= 16,
    };
  } finally {
    await app.close();
  }
}

export async function* measure() {
  if (hasShared) yield await panOslo();
  else console.error('Panning is not measured: the Oslo extract is absent.');
  yield* millionNodes();
}
