import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { carshare } from '../support/cli.ts';
import { testFolder } from '../support/library.ts';
import { THREE_STATIONS_PATH } from '../support/scenarios.ts';

const sweep = (...args) => carshare(['sweep', THREE_STATIONS_PATH, ...args]);

describe('carshare sweep', () => {
  it('prints, saves and resumes a sweep, and keeps runs that verify', async () => {
    const folder = testFolder();
    const out = join(folder, 'sweep.json');
    const first = await sweep('--vary', 'price-per-km=0:1:1', '--out', out, '--keep-runs', folder);
    expect(first.code).toBe(0);
    expect(first.stdout).toMatch(/Forecast profit.*\n +1 +-\d.* 3 +185\.80 +0\.00% +Optimal/s);
    expect(first.stdout).toContain('Total demand does not respond to price');

    const point = join(folder, 'pricePerKm-1');
    const verified = await carshare(['verify', `${point}.scenario.json`, `${point}.result.json`]);
    expect(verified.code).toBe(0);

    const saved = JSON.parse(readFileSync(out, 'utf8'));
    expect(saved.points[1].simulated.forecasts[0]).toMatchObject({ basis: 'drawn', days: 20 });
    const again = await sweep('--vary', 'pricePerKm=0,1', '--out', out, '--json');
    expect(again.stderr).toContain('holds 2 of 2 points');
    expect(JSON.parse(again.stdout).points).toEqual(saved.points);

    const other = await sweep('--vary', 'carPerDay=17', '--out', out);
    expect(other.stderr).toContain('holds no point of this sweep');
  });

  it.each([
    [[], "'--vary <parameter=values>' not specified"],
    [['--vary', 'pricePerKm'], 'Write it like'],
    [['--vary', 'colour=1'], 'must be one of pricePerKm'],
    [['--vary', 'rival.pricePerKm=1'], 'must be one of all, both, followers, leader, follower'],
    [['--vary', 'pricePerKm=1:2'], 'FROM:TO:STEP'],
    [['--vary', 'pricePerKm=1,,2'], 'must be a number'],
    [['--vary', 'pricePerKm=2:1:1'], 'below its start'],
    [['--vary', 'capacity=1', '--vary', 'carPerDay=1', '--vary', 'maxFleet=1'], 'at most two'],
    [['--vary', 'costWeight=1'], 'only in the choice market'],
    [['--vary', 'capacity=1', '--out', THREE_STATIONS_PATH], 'reads that file'],
  ])('refuses %j', async (args, cause) => {
    const { code, stdout, stderr } = await sweep(...args);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain(cause);
  });
});
