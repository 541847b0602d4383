import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { PACKAGE_ROOT } from '../../src-core/hosts/locations.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { temporaryFolder } from '../support/folders.ts';
import { THREE_STATIONS_PATH } from '../support/scenarios.ts';
import { packTarball, userShell } from './user-shell.ts';

const folder = temporaryFolder();
const shell = userShell(folder.path);
const requireInstalled = createRequire(folder.file('script.js'));
const readCheckout = (...names) => readFileSync(join(PACKAGE_ROOT, ...names), 'utf8');
const [, documentedScript] = /```js\n(.*?)```/s.exec(readCheckout('docs', 'scripting.md'));

/** Synthetic: on three days, a trip an hour back and forth between two stations. */
function writeOrders() {
  const orders = ['01', '02', '03'].flatMap((day) =>
    [10, 11, 12, 13, 14, 15].map((hour) => {
      const at = `2022-02-${day} ${hour}`;
      return `${at}:05,${at}:35,${hour % 2 ? 'A,B' : 'B,A'}`;
    }),
  );
  const header = 'started_at,ended_at,start_station_id,end_station_id';
  writeFileSync(folder.file('orders.csv'), [header, ...orders].join('\n'));
  writeFileSync(
    folder.file('stations.csv'),
    'id,name,lat,lon,capacity\nA,Harbour,59.90,10.70,4\nB,Campus,59.95,10.80,4\n',
  );
}

beforeAll(() => {
  writeFileSync(
    folder.file('package.json'),
    JSON.stringify({ allowScripts: manifest.allowScripts }),
  );
  execFileSync('npm', ['install', '--prefer-offline', packTarball(shell)], shell);
  writeFileSync(folder.file('plan.mjs'), documentedScript);
  copyFileSync(THREE_STATIONS_PATH, folder.file('three.json'));
  writeOrders();
});
afterAll(folder.remove);

describe.each([
  ["the system's Node", ['node']],
  ['the Node that comes with the package', ['npx', '--no', '--', 'node']],
])('a script under %s', (_, [command, ...prefix]) => {
  const node = (...args) => execFileSync(command, [...prefix, ...args], shell);

  /** Given as text, since a worker that inherited `--input-type` would not start. */
  function run(body) {
    const script = `import * as planner from 'carshare-planner';${body}`;
    return JSON.parse(node('--input-type=module', '--eval', script));
  }

  it('runs as the manual prints it', () => {
    rmSync(folder.file('plan.pdf'), { force: true });
    const [, promised, earned] = /Used 18 of 18 orders.*optimal (\S+) (\S+)/s.exec(
      node('plan.mjs'),
    );
    // Every day is the mean day, and one car serves it without a relocation.
    expect(Number(promised)).toBeGreaterThan(0);
    expect(Number(earned)).toBeCloseTo(Number(promised));
    expect(readFileSync(folder.file('plan.pdf'), 'latin1')).toMatch(/^%PDF/);
  });

  it('solves with either engine, checks, and writes every kind of report', () => {
    const outcome = run(`
      const scenario = planner.readScenarioFile('three.json');
      const result = await planner.solve(scenario);
      const caga = await planner.solve(scenario, { engine: 'caga', market: 'choice' });
      const runs = [{ scenario, result }, { scenario, result: caga }];
      for (const ending of ['html', 'xlsx', 'csv']) await planner.saveReport('both.' + ending, runs);
      const [{ profit }] = planner.planIndicators(scenario, result.plans);
      result.plans[0].profit += 1;
      const rules = planner.checkResult(scenario, result).map(({ rule }) => rule);
      const refusal = await planner.saveReport('wrong.html', runs).catch(({ code }) => code);
      console.log(JSON.stringify({ profit, rules, refusal }));`);
    expect(outcome).toEqual({
      profit: expect.closeTo(185.8),
      rules: expect.arrayContaining(['profit']),
      refusal: 'check-failed',
    });
    expect(readFileSync(folder.file('both.html'), 'utf8')).toContain('Plan 2');
  });

  it('proves a plan with HiGHS in a worker', () => {
    const city = generateCity({ seed: 1, stations: 12, steps: 12, trips: 400, capacity: 6 });
    writeFileSync(folder.file('city.json'), JSON.stringify(city));
    const outcome = run(`
      const events = [];
      process.on('worker', (worker) => {
        worker.on('online', () => events.push('online'));
        worker.on('error', (error) => events.push(error.message));
      });
      const { status } = await planner.solve(planner.readScenarioFile('city.json'), { targetGap: 0 });
      console.log(JSON.stringify({ status, events }));`);
    expect(outcome).toEqual({ status: 'optimal', events: ['online'] });
  });

  it('solves through createCore, or is told which Node that needs', () => {
    const outcome = run(`
      try {
        const core = planner.createCore({ libraryDirectory: 'library' });
        const scenario = planner.readScenarioFile('three.json');
        const { id: scenarioId } = await core.call('scenarios.create', { scenario });
        const { id } = await core.call('runs.start', { scenarioId });
        let run;
        do {
          await new Promise((resolve) => setTimeout(resolve, 50));
          run = await core.call('runs.get', { id });
        } while (!run.result && !run.error);
        await core.close();
        console.log(JSON.stringify(run.result?.status ?? run.error));
      } catch (error) {
        console.log(JSON.stringify(error.message));
      }`);
    const isOldNode = Number(node('--print', 'process.versions.napi')) < 10;
    expect(outcome).toMatch(isOldNode ? /^createCore needs Node 24/ : /^optimal$/);
  });
});

it.each([
  'package.json',
  'build/launcher.js',
  'out/core/cli.js',
  'out/core/desktop.js',
  'out/core/task.worker.js',
  'out/renderer/index.html',
  'docs/formats.md',
])('still resolves %s', (path) => {
  expect(requireInstalled.resolve(`carshare-planner/${path}`)).toContain(path);
});

it.each([
  ['nodenext', 'nodenext'],
  ['preserve', 'bundler'],
])('has types for a strict consumer with module %s', (module, moduleResolution) => {
  copyFileSync(join(import.meta.dirname, 'consumer.mts'), folder.file('consumer.mts'));
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    strict: true,
    skipDefaultLibCheck: true,
    resolveJsonModule: true,
    checkJs: true,
    noEmit: true,
  };
  const files = ['consumer.mts', 'plan.mjs'];
  writeFileSync(folder.file('tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const tsc = join(PACKAGE_ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  expect(spawnSync(process.execPath, [tsc], shell)).toMatchObject({ stdout: '', status: 0 });
});

describe('the JSON Schemas', () => {
  const fixture = (name) => JSON.parse(readCheckout('test', 'fixtures', `${name}.json`));

  function faultsOf(format, document) {
    const schema = requireInstalled(`carshare-planner/schema/${format}.json`);
    const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
    return validate(document) ? [] : validate.errors.map(({ instancePath }) => instancePath);
  }

  it.each([
    ['scenario', 'three-stations'],
    ['scenario', 'formats/scenario-1'],
    ['result', 'formats/result-1-choice'],
    ['result', 'formats/result-1-history'],
    ['study', 'formats/study-1'],
    ['sweep', 'formats/sweep-1'],
  ])('accept the %s in %s, but not as another format', (format, name) => {
    expect(faultsOf(format, fixture(name))).toEqual([]);
    expect(faultsOf(format, { ...fixture(name), format: 'other' })).toEqual(['/format']);
  });

  it.each(['study', 'sweep'])("name a fault in a %s's scenario", (format) => {
    const document = fixture(`formats/${format}-1`);
    document.scenario.stations[0].capacity = -1;
    expect(faultsOf(format, document)).toEqual(['/scenario/stations/0/capacity']);
  });
});
