import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { carshare } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { observedRun } from '../support/runs.ts';
import { threeStations } from '../support/scenarios.ts';

const folder = temporaryFolder();
afterAll(() => folder.remove());

const { scenario, result } = observedRun();
const FILES = {
  'city.json': JSON.stringify({ ...scenario, pricesUnconfirmed: true }),
  'plan.json': JSON.stringify(result),
  'plain.json': JSON.stringify(threeStations()),
  'june.json': JSON.stringify(threeStations({ history: [{ date: '2024-06-03', demand: [] }] })),
  'now.csv': 'Station;Cars\nCentre;2\nCampus;1\nAirport;0\n',
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(folder.file(name), text);

const run = (line) =>
  carshare(line.split(' ').map((word) => (/\.(json|csv)$/.test(word) ? folder.file(word) : word)));

describe('carshare simulate', () => {
  it('prints each day and the means, and logs the moves', async () => {
    const { stdout } = await run(
      'simulate city.json plan.json --dispatch off --log log.json --json',
    );
    const { meanProfit, meanServed, days } = JSON.parse(stdout);
    expect([meanProfit, meanServed]).toEqual([[expect.closeTo(-82.8)], [1]]);
    expect(JSON.parse(readFileSync(folder.file('log.json'), 'utf8'))).toEqual({
      days: scenario.history.map(({ date }) => ({ date, moves: [] })),
    });
    expect(days).toHaveLength(5);
  });

  it('takes its days from another scenario', async () => {
    const { stdout, stderr } = await run(
      'simulate city.json plan.json --days june.json --dispatch off',
    );
    expect(stdout).toMatch(/2024-06-03 +-111\.00/);
    expect(stderr).toContain('unconfirmed');
  });
});

it('carshare dispatch brings the cars back at night', async () => {
  const { stdout } = await run('dispatch city.json plan.json --cars now.csv --at 23:00 --json');
  expect(JSON.parse(stdout)).toMatchObject({
    isNight: true,
    moves: [{ from: 'B', to: 'A', count: 2 }],
    warnings: [],
  });
});

it('carshare solve points from a mean day to planning for operation', async () => {
  const { stderr } = await run('solve city.json');
  expect(stderr.split('\n').filter((line) => line.includes('--plan-for operation'))).toHaveLength(
    1,
  );
  expect(stderr).toContain('unconfirmed');
});

it.each([
  ['simulate city.json plan.json --days plain.json', 'plain.json has no history'],
  ['simulate city.json plan.json --dispatch maybe', 'on, off'],
  ['simulate city.json plan.json --log plan.json', 'reads that file'],
  ['dispatch city.json plan.json --cars now.csv --at 25:00', 'from 00:00 to 23:59'],
  ['dispatch city.json plan.json --cars absent.csv --at 8:00', 'no such file'],
  ['dispatch city.json plan.json --cars now.csv --at 8:00 --operator 2', 'only 1 plan'],
])('refuses %s', async (line, cause) => {
  const { code, stdout, stderr } = await run(line);
  expect(stderr).toContain(cause);
  expect([code, stdout]).toEqual([2, '']);
});
