import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { carshare } from '../support/cli.ts';
import { testFolder } from '../support/library.ts';
import { threeStations, threeStationsResult } from '../support/scenarios.ts';

const { demand } = threeStations();
const history = [
  { date: '2024-03-04', demand },
  { date: '2024-03-05', demand: [demand[0]] },
];

function files(scenario, result = threeStationsResult()) {
  const folder = testFolder();
  return [scenario, result].map((document, index) => {
    const path = join(folder, `${index}.json`);
    writeFileSync(path, JSON.stringify(document));
    return path;
  });
}

describe('carshare replay', () => {
  it('prints the days and the mean profits as JSON', async () => {
    const { code, stdout } = await carshare([
      'replay',
      ...files(threeStations({ history })),
      '--json',
    ]);
    expect(code).toBe(0);
    // With foresight the days earn 185.8 and 36.2.
    expect(JSON.parse(stdout)).toMatchObject({
      days: [{ date: '2024-03-04' }, { date: '2024-03-05' }],
      meanProfit: { foresight: [expect.closeTo(111, 6)], firstCome: [expect.any(Number)] },
    });
  });

  it('says so when it draws random days', async () => {
    const { stdout, stderr } = await carshare([
      'replay',
      ...files(threeStations()),
      '--random-days',
      '3',
    ]);
    expect(stderr).toContain('has no history');
    expect(stdout).toContain('promises 186 CNY a day. Over 3 random days');
  });

  it('compares a plan for history with the mean-day plan on its held-out days', async () => {
    const [scenario, result] = files(threeStations({ history }));
    await carshare([
      'solve',
      scenario,
      '--plan-for',
      'history',
      '--hold-out',
      '1',
      '--out',
      result,
    ]);
    const { stdout } = await carshare(['replay', scenario, result]);
    expect(stdout).toContain('2024-03-05 (held out)');
    // The mean of one training day is that day, so both plans are the known optimum.
    expect(stdout).toMatch(/Mean-day plan +3 +5 +185\.80 +185\.80 +36\.20 +36\.20/);
    expect(stdout).toMatch(/Plan for history +3 +5 +185\.80 +185\.80 +36\.20 +36\.20/);
  });

  it('warns of a result that was solved for another scenario, and of no other', async () => {
    const warnings = async (scenario) => (await carshare(['replay', ...files(scenario)])).stderr;
    expect(await warnings(threeStations({ history, demand: [] }))).toContain('by their order');
    expect(await warnings(threeStations({ history }))).not.toContain('warning');
  });

  it('exits with 2 for a market that the result has no plans for', async () => {
    const { code, stderr } = await carshare([
      'replay',
      ...files(threeStations()),
      '--market',
      'choice',
    ]);
    expect(code).toBe(2);
    expect(stderr).toContain("needs a follower's plan");
  });
});
