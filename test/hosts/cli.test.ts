import { execFile, spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { Command } from 'commander';
import { afterAll, describe, expect, it } from 'vitest';
import { addRunFlags, toRunRequest } from '../../src-core/hosts/cli/run-flags.ts';
import { PACKAGE_ROOT } from '../../src-core/hosts/locations.ts';
import { cagaOptionsSchema } from '../../src-core/model/caga-options.ts';
import { runRequestSchema } from '../../src-core/model/options.ts';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { carshare } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import {
  THREE_STATIONS_PATH as THREE,
  threeStations,
  threeStationsResult,
} from '../support/scenarios.ts';

const MAIN = `${PACKAGE_ROOT}/src-core/hosts/cli/main.ts`;
const COMMANDS = 'app sample import solve verify replay study sweep report'.split(' ');

const folder = temporaryFolder();
afterAll(folder.remove);

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function saved(name, content) {
  writeFileSync(folder.file(name), typeof content === 'string' ? content : JSON.stringify(content));
  return folder.file(name);
}

describe('usage', () => {
  it.each(COMMANDS)('of %s has an example', async (command) => {
    const { code, stdout } = await carshare([command, '--help']);
    expect(code).toBe(0);
    expect(stdout).toMatch(new RegExp(`Examples?:\\n {2}carshare ${command}`));
  });

  it.each([
    [['slove'], 'Did you mean solve?'],
    [['solve'], "missing required argument 'scenario'"],
    [['solve', THREE, 'extra'], 'too many arguments'],
    [['solve', THREE, '--market', 'duopoly'], 'single, priority, choice'],
    [['solve', THREE, '--seed', '1.5'], 'a whole number'],
    [['solve', THREE, '--seed', ''], 'a whole number'],
    [['solve', THREE, '--time-limit', '0'], 'above 0'],
    [['solve', THREE, '--upper-population', '10'], 'Add --engine caga'],
    [['solve', THREE, '--engine', 'caga', '--stages', '1,1,1,1'], '3 stages'],
    [['solve', THREE, '--market', 'choice', '--flows', 'whole'], 'expected flows only'],
    [['solve', THREE, '--plan-for', 'history'], 'no history'],
    [['solve', THREE, '--out', folder.file('gone', 'plan.json')], 'its folder does not exist'],
    [['solve', THREE, '--out', folder.path], 'it is a folder'],
    [['solve', THREE, '--out', folder.file('a'), '--trace', folder.file('a')], 'two outputs'],
    [
      ['solve', saved('own.json', threeStations()), '--out', folder.file('own.json')],
      'reads that file',
    ],
    [['solve', folder.file('gone.json')], 'gone.json: there is no such file'],
    [['solve', saved('cut.json', '{"format": ')], 'cut.json'],
    [['solve', saved('next.json', { ...threeStations(), version: 3 })], 'Update Carshare Planner'],
    [['verify', THREE, THREE], 'must be "carshare-result"'],
    [['sample', 'atlantis'], 'Choose one of tiny'],
  ])('%j exits with 2 and says %j', async (args, message) => {
    const { code, stdout, stderr } = await carshare(args);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect([code, stdout]).toEqual([2, '']);
  });
});

describe('run flags', () => {
  const history = ['2024-03-03', '2024-03-01', '2024-03-02'].map((date) => ({ date, demand: [] }));
  const scenario = { ...threeStations(), history };
  const request = (line) =>
    toRunRequest(
      addRunFlags(new Command()).parse(line.split(' '), { from: 'user' }).opts(),
      scenario,
    );

  it('reach every option of a run', () => {
    const given = request(
      '--market choice --engine caga --flows expected --seed 9 --time-limit 2.5 --target-gap 0.01 ' +
        '--upper-generations 2 --lower-generations 3 --upper-population 4 --lower-population 5 ' +
        '--stages .9,.8,.1,0/.7,.6,.2,0/.5,.4,.3,0 --stage-starts .2,.6 --stop-after 1 --stop-tolerance 0',
    );
    expect(Object.keys(given).sort()).toEqual(Object.keys(runRequestSchema.shape).sort());
    expect(Object.keys(given.caga)).toEqual(Object.keys(cagaOptionsSchema.shape));
    expect(resolveOptions(scenario, given)).toMatchObject({
      seed: 9,
      timeLimitSeconds: 2.5,
      caga: { lowerPopulation: 5, stages: [{ pc1: 0.9 }, { pc2: 0.6 }, { pm1: 0.3, pm2: 0 }] },
    });
  });

  it.each([
    ['2', ['2024-03-02', '2024-03-03']],
    ['0', []],
    ['2024-03-01,2024-03-03', ['2024-03-01', '2024-03-03']],
  ])('read --hold-out %s', (days, dates) => {
    expect(request(`--hold-out ${days}`).holdOut).toEqual(dates);
  });
});

describe('solve', () => {
  it('prints the indicators, writes a result that verifies, and warns of unknown fields', async () => {
    const scenario = saved('typo.json', { ...threeStations(), closeing: 'restore' });
    const [plan, trace] = [folder.file('plan.json'), folder.file('trace.json')];
    const { code, stdout, stderr } = await carshare([
      'solve',
      scenario,
      '--out',
      plan,
      '--trace',
      trace,
    ]);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^Profit\b.* 185\.80$/m);
    expect(stdout).toMatch(/Gap to the bound +0\.00%/);
    expect(stderr).toMatch(/^warning: .*closeing/m);
    expect(readJson(trace).at(-1).kind).toBe('search');
    expect(await carshare(['verify', THREE, plan])).toMatchObject({ code: 0, stderr: '' });
  });

  it('prints a result file with --json', async () => {
    const { stdout } = await carshare(['solve', THREE, '--market', 'priority', '--json']);
    expect(JSON.parse(stdout).indicators.map(({ profit }) => profit.toFixed(2))[0]).toBe('185.80');
    expect((await carshare(['verify', THREE, saved('printed.json', stdout)])).code).toBe(0);
  });

  it('prints the regret and the comparison with taking turns', async () => {
    const { stdout } = await carshare(['solve', THREE, '--market', 'choice']);
    expect(stdout).toMatch(/regret +\d/);
    expect(stdout).toContain('Taking turns');
  });

  it.skipIf(process.platform === 'win32')(
    'keeps the best plan at Ctrl-C, even when npm repeats it',
    async () => {
      const scenario = saved('city.json', generateCity({ seed: 1 }));
      const plan = folder.file('stopped.json');
      const endless = ['--engine', 'caga', '--market', 'choice', '--upper-generations', '100000'];
      const child = spawn(process.execPath, [MAIN, 'solve', scenario, ...endless, '--out', plan]);
      let said = '';
      for (const expected of ['Generation', 'Stopping']) {
        // A warning about whole flows comes first.
        for await (const [text] of on(child.stderr, 'data', { close: ['end'] })) {
          said += text;
          if (said.includes(expected)) break;
        }
        expect(said).toContain(expected);
        child.kill('SIGINT');
      }
      expect(await once(child, 'exit')).toEqual([0, null]);
      expect(readJson(plan).status).toBe('cancelled');
      expect((await carshare(['verify', scenario, plan])).code).toBe(0);
    },
  );
});

describe('verify', () => {
  it('names each broken rule, and exits with 1', async () => {
    const result = threeStationsResult();
    result.plans[0].spaces[0] = 1;
    const path = saved('broken.json', result);
    const { code, stdout } = await carshare(['verify', THREE, path]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/^\[spaces\] /m);
    expect(stdout).toMatch(/^\[profit\] /m);

    const json = await carshare(['verify', THREE, path, '--json']);
    expect([json.code, JSON.parse(json.stdout).valid]).toEqual([1, false]);
  });
});

describe('sample', () => {
  it('lists the samples, and prints one', async () => {
    const [{ id, title }] = JSON.parse((await carshare(['sample', '--json'])).stdout);
    expect(JSON.parse((await carshare(['sample', id])).stdout).name).toBe(title);
  });
});

describe('paths', () => {
  const run = promisify(execFile);

  it.skipIf(process.platform === 'win32')(
    'are relative to where the user stands under npm',
    async () => {
      const args = [
        '--prefix',
        PACKAGE_ROOT,
        'run',
        '-s',
        'cli',
        '--',
        'sample',
        'tiny',
        '--out',
        'here.json',
      ];
      await run('npm', args, { cwd: folder.path });
      expect(existsSync(folder.file('here.json'))).toBe(true);
    },
  );

  it("ignore the INIT_CWD of another package's script", async () => {
    const env = {
      INIT_CWD: folder.file('gone'),
      npm_package_name: 'other',
      npm_lifecycle_event: 'cli',
    };
    await run(process.execPath, [MAIN, 'sample', 'tiny', '--out', 'there.json'], {
      cwd: folder.path,
      env,
    });
    expect(existsSync(folder.file('there.json'))).toBe(true);
  });
});

it.skipIf(process.platform === 'win32')('stops with the best plan when npm is ended', async () => {
  const endless = ['--engine', 'caga', '--upper-generations', '100000', '--time-limit', '40'];
  const args = ['solve', saved('npm.json', generateCity({ seed: 1 })), ...endless, '--json'];
  const npm = spawn('npm', ['run', '-s', 'cli', '--', ...args], { cwd: PACKAGE_ROOT });
  const printed = text(npm.stdout);
  await once(npm.stderr, 'data');
  npm.kill();
  expect(JSON.parse(await printed).status).toBe('cancelled');
});
