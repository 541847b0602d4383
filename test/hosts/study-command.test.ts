import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { parseStudy } from '../../src-core/model/study/study.ts';
import { smallStudy } from '../model/study/small-study.ts';
import { carshare } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';

const folder = temporaryFolder();
afterAll(folder.remove);

function saved(name, scenario) {
  writeFileSync(folder.file(name), JSON.stringify(scenario));
  return folder.file(name);
}

const { scenario } = smallStudy();
const rivals = saved('rivals.json', scenario);
const QUICK_CAGA = ['--engine', 'caga', '--upper-generations', '3', '--lower-generations', '3'];

describe('carshare study', () => {
  it('prints the tables, and writes a file that holds every checked run', async () => {
    const out = folder.file('study.json');
    const { code, stdout } = await carshare([
      'study',
      rivals,
      ...QUICK_CAGA,
      '--runs',
      '2',
      '--out',
      out,
    ]);
    expect(code).toBe(0);
    expect(stdout.match(/^Table \d/gm)).toEqual(['Table 5', 'Table 6', 'Table 7', 'Table 8']);
    const { results } = parseStudy(JSON.parse(readFileSync(out, 'utf8')));
    expect(results.map(({ seed }) => seed)).toEqual([1, 1, 1, 2, 2, 2]);
  });

  it('writes a report where the ending names one', async () => {
    const out = folder.file('study.CSV');
    await carshare(['study', rivals, ...QUICK_CAGA, '--runs', '1', '--out', out]);
    expect(readFileSync(out, 'utf8')).toContain('Indicator,Single,Leader');
  });

  it('shows under the optimizer that an equal follower adds nothing', async () => {
    const { stdout } = await carshare(['study', rivals, '--json']);
    const { single, priority, choice } = JSON.parse(stdout).markets;
    expect(single.total.mean.profit).toBeCloseTo(185.8);
    expect(priority.operators[1].mean.profit).toBeCloseTo(0);
    expect(choice.total.mean.profit).toBeLessThanOrEqual(choice.singleOptimum.bound);
  });

  it.each([
    [[saved('alone.json', { ...scenario, operators: [scenario.operators[0]] })], /second operator/],
    [[rivals, '--runs', '0'], /--runs/],
    [[rivals, '--flows', 'whole'], /Choose expected flows/],
    [[rivals, '--upper-generations', '5'], /Add --engine caga/],
    [[rivals, '--out', folder.file('study.geojson')], /Choose another ending/],
    [[rivals, '--out', rivals], /reads that file/],
  ])('refuses bad input before it starts: %#', async (args, message) => {
    const { code, stdout, stderr } = await carshare(['study', ...args]);
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toMatch(message);
  });
});
