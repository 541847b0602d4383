import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import { runCommands, scenarioFingerprint } from '../../src-core/report/content/repeat.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { carshare } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { priorityRun, singleRun } from '../support/runs.ts';
import { threeStations } from '../support/scenarios.ts';

const folder = temporaryFolder();
afterAll(() => folder.remove());

const FILES = {
  'scenario.json': threeStations(),
  'alone.json': singleRun().result,
  'slow.json': threeStations({ name: 'Slow', speedKmh: 10 }),
  'euro.json': threeStations({ name: 'Euro', currency: 'EUR' }),
  'rivals.json': priorityRun().result,
};
for (const [name, value] of Object.entries(FILES))
  writeFileSync(folder.file(name), JSON.stringify(value));

/** Runs a command line whose file names all lie in the test's folder. */
const run = (line) =>
  carshare(
    line
      .replace(/^carshare /, '')
      .split(' ')
      .map((word) => (/\.(json|csv|html|pdf|doc)$/.test(word) ? folder.file(word) : word)),
  );
const read = (name) => readFileSync(folder.file(name), 'utf8');

it('compares results across scenarios against the chosen baseline', async () => {
  const { code, stdout } = await run(
    'report scenario.json alone.json euro.json rivals.json --baseline 2 --out both.csv',
  );
  expect([code, stdout]).toEqual([0, '']);
  expect(read('both.csv')).toContain('Input,alone,rivals (baseline)');
  expect(read('both.csv')).toContain('Currency,CNY,EUR');
  expect(read('both.csv')).toContain('Idealised profit,185.8,,107.8');
});

it('replays a plan on request', async () => {
  await run('report scenario.json alone.json --replay --title Council --out replayed.html');
  expect(read('replayed.html')).toMatch(
    /<h1>Council<.*Forecast profit a day.*Replay on random days/s,
  );
});

it('exits with 1, and writes nothing, for a result of another scenario', async () => {
  const { code, stderr } = await run('report slow.json alone.json --out wrong.pdf');
  expect(code).toBe(1);
  expect(stderr).toMatch(/alone\.json, against .*slow\.json: The plan fails the check/);
  expect(existsSync(folder.file('wrong.pdf'))).toBe(false);
});

it.each([
  ['scenario.json alone.json --out plan.doc', /End it in one of \.pdf/],
  ['scenario.json --out plan.pdf', /scenario\.json is a scenario with no result/],
  ['alone.json scenario.json --out plan.pdf', /alone\.json is a result\. Name its scenario/],
  ['scenario.json absent.json --out plan.pdf', /absent\.json/],
  ['scenario.json alone.json --out absent/plan.pdf', /folder does not exist/],
  ['scenario.json alone.json --baseline 2 --out plan.pdf', /only 1 result/],
  ['scenario.json alone.json --table Stations --out plan.pdf', /--table/],
])('refuses %s', async (line, message) => {
  const { code, stderr } = await run(`report ${line}`);
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});

it.each([
  ['study', '--engine optimizer --runs 1', 'Single operator,1,185.8,'],
  ['sweep', '--vary leader.pricePerKm=0,1', ',185.8,'],
])('reports a %s file, with a command that repeats it', async (kind, flags, row) => {
  await run(`${kind} scenario.json ${flags} --out first-${kind}.json`);
  expect((await run(`report first-${kind}.json --out ${kind}.pdf`)).code).toBe(0);
  await run(`report first-${kind}.json --out first.csv`);
  expect(read('first.csv')).toContain(row);

  const [command] = /carshare .*? --out \w+\.json/.exec(read('first.csv'));
  expect((await run(command)).code).toBe(0);
  expect(JSON.parse(read(`${kind}.json`)).spec).toEqual(
    JSON.parse(read(`first-${kind}.json`)).spec,
  );
});

it('gives a command that finds the same plans again', async () => {
  const scenario = threeStations();
  const stage = { pc1: 0.5, pc2: 0.4, pm1: 0.3, pm2: 0.2 };
  const sizes = {
    upperGenerations: 2,
    lowerGenerations: 3,
    upperPopulation: 2,
    lowerPopulation: 4,
  };
  const caga = { ...sizes, stages: [stage, stage, stage], stageStarts: [0.1, 0.2] };
  const options = resolveOptions(scenario, { market: 'priority', engine: 'caga', seed: 7, caga });
  const result = await solve(scenario, options);
  const [command] = runCommands({ name: '', scenario, result, options });
  expect(command).toContain('--stages 0.5,0.4,0.3,0.2/');
  await run(command);
  expect(JSON.parse(read('plan.json')).plans).toEqual(result.plans);
});

it('fingerprints a scenario’s inputs, not its name or layout', () => {
  const scenario = threeStations();
  const reordered = Object.fromEntries(Object.entries({ ...scenario, name: 'Other' }).reverse());
  expect(scenarioFingerprint(reordered)).toBe(scenarioFingerprint(scenario));
  expect(scenarioFingerprint({ ...scenario, speedKmh: 41 })).not.toBe(
    scenarioFingerprint(scenario),
  );
});
