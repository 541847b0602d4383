import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { zipSync } from 'fflate';
import { createRandom, randomInteger } from '../../src-core/model/random.ts';
import { temporaryFolder } from '../support/folders.ts';
import { hasShared, sharedPath } from '../support/scenarios.ts';

const ROWS = 292_302;
const DAYS = 30;
const STATIONS = 110;
const TARGET = { seconds: 5, megabytes: 500, growth: 12 };

const CLI = fileURLToPath(new URL('../../src-core/hosts/cli/main.ts', import.meta.url));
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { isMainThread } from 'node:worker_threads';
  import { peakMegabytes } from '${new URL('peak-memory.ts', import.meta.url)}';
  if (isMainThread) process.on('exit', () => console.log('peak', peakMegabytes()));
`)}`;

/** Synthetic orders in a zip: a month of them for each `scale`, with offsets in their times. */
function writeOrders(path, scale) {
  const random = createRandom(1);
  const station = () => 100 + Math.floor(STATIONS * random() ** 1.5);
  const written = (seconds) =>
    `${new Date(seconds * 1000).toISOString().slice(0, 19).replace('T', ' ')} +0200`;
  const lines = Array.from({ length: ROWS * scale }, (_, row) => {
    const days = (row / ROWS) * DAYS;
    const start =
      Date.UTC(2016, 5, 1 + Math.floor(days), 6) / 1000 + Math.floor((days % 1) * 64_800);
    return [
      station(),
      written(start),
      station(),
      written(start + randomInteger(random, 60, 3000)),
    ].join();
  });
  const text = `Start station,Start time,End station,End time\n${lines.join('\n')}`;
  writeFileSync(path, zipSync({ 'trips.csv': Buffer.from(text) }, { level: 1 }));
  return path;
}

function writeStations(path) {
  const rows = Array.from({ length: STATIONS }, (_, at) =>
    [100 + at, 59.9 + (at % 11) / 200, 10.7 + at / 1100, 20].join(),
  );
  writeFileSync(path, ['id,lat,lon,capacity', ...rows].join('\n'));
  return path;
}

/** The whole command in a process of its own, from its start to the written scenario. */
function timeImport(orders, stations, out, expectedRows) {
  const args = [
    orders,
    '--stations',
    stations,
    '--timezone',
    'Europe/Oslo',
    '--out',
    out,
    '--json',
  ];
  const start = performance.now();
  const printed = execFileSync(
    process.execPath,
    ['--import', REPORT_PEAK, CLI, 'import', ...args],
    { encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] },
  );
  const seconds = (performance.now() - start) / 1000;
  const [report, peak] = printed.split(/^peak /m);
  if (JSON.parse(report).rows !== expectedRows)
    throw new Error(`${orders} did not give ${expectedRows} rows.`);
  return { seconds, megabytes: Number(peak) };
}

const describe = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`;

function againstTarget(name, figures) {
  return {
    name,
    target: `${TARGET.seconds} s, ${TARGET.megabytes} MB`,
    measured: describe(figures),
    met: figures.seconds <= TARGET.seconds && figures.megabytes <= TARGET.megabytes,
  };
}

export async function measure() {
  const folder = temporaryFolder();
  const out = folder.file('scenario.json');
  try {
    const stations = writeStations(folder.file('stations.csv'));
    const [once, tenfold] = [1, 10].map((scale) =>
      timeImport(writeOrders(folder.file('trips.zip'), scale), stations, out, ROWS * scale),
    );
    const growth = tenfold.seconds / once.seconds;
    const results = [
      againstTarget('Import of 292,302 synthetic orders, zipped', once),
      {
        name: 'Import of ten times as many',
        target: `about 10 times as long (at most ${TARGET.growth})`,
        measured: `${growth.toFixed(1)} times: ${describe(tenfold)}`,
        met: growth <= TARGET.growth,
      },
    ];
    if (!hasShared) return results;
    const [orders, list] = ['trips-2016.6.1-2016.6.30.csv.zip', 'oslo_stations.json'].map((name) =>
      sharedPath(`data/oslo-2016/${name}`),
    );
    return [
      againstTarget(
        'Import of Oslo’s 292,302 orders of June 2016',
        timeImport(orders, list, out, ROWS),
      ),
      ...results,
    ];
  } finally {
    folder.remove();
  }
}
