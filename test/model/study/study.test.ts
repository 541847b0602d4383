import { describe, expect, it } from 'vitest';
import { formatCell } from '../../../src-core/presentation/table.ts';
import { studyFile, studyFindings } from '../../../src-core/presentation/study/findings.ts';
import { resolveStudy, studyRuns } from '../../../src-core/model/study/spec.ts';
import { parseStudy } from '../../../src-core/model/study/study.ts';
import { smallStudy } from './small-study.ts';

const study = smallStudy();
const findings = studyFindings(study);

function shownRow(title, label) {
  const table = findings.tables.find((entry) => entry.title.startsWith(title));
  const row = table.rows.find(([heading]) => heading.startsWith(label));
  return row.slice(1).map((cell, index) => formatCell(cell, table.columns[index + 1]));
}

describe('the runs of a study', () => {
  const runsOf = (request, scenario = study.scenario) => studyRuns(scenario, resolveStudy(request));

  it('are ten seeds of each market under CAGA', () => {
    const runs = runsOf({ engine: 'caga', seed: 5 }).map(({ market, seed }) => `${market} ${seed}`);
    expect(runs).toHaveLength(30);
    expect(runs.slice(0, 4)).toEqual(['single 5', 'priority 5', 'choice 5', 'single 6']);
    expect(runs.at(-1)).toBe('choice 14');
  });

  it('are one of each market under the optimizer, in the flows that it offers', () => {
    expect(runsOf({}).map((run) => run.flows)).toEqual(['whole', 'whole', 'expected']);
    expect(() => runsOf({ flows: 'whole' })).toThrow(/Choose expected flows/);
  });

  it('wrap around the largest seed', () => {
    expect(runsOf({ runs: 2, seed: 2 ** 32 - 1 }).at(-1).seed).toBe(0);
  });

  it('need a follower', () => {
    const alone = { ...study.scenario, operators: study.scenario.operators.slice(0, 1) };
    expect(() => runsOf({}, alone)).toThrow(/Add a second operator/);
  });
});

describe('the findings of a study', () => {
  const { single } = findings.markets;

  it('are means, and ratios of means', () => {
    expect(single.total.mean.profit).toBeCloseTo(109.2);
    // Two cars on average; the mean of the two ratios would be 47.27.
    expect(single.total.mean.profitPerCar).toBeCloseTo(54.6);
    expect(single.total.spaces).toEqual([1.5, 1.5, 0.5]);
  });

  it('count trips at their origin', () => {
    expect(findings.demand).toEqual([4, 3, 1]);
    expect(single.total.served).toEqual([2.5, 0.5, 0.5]);
    expect(shownRow('Demand multipliers', findings.stations[0])[0]).toBe('1.60');
  });

  it('give the spread of two runs, and none of one', () => {
    // (185.8 − 32.6) / √2
    expect(shownRow('Spread', 'Profit (').slice(0, 2)).toEqual(['108.33', 'undefined']);
  });

  it('leave growth from zero undefined', () => {
    expect(shownRow('Table 7', 'Profit')).toEqual(['-82.45%', 'undefined', '-82.45%']);
  });

  it('show how far each market lies from the optimum', () => {
    expect(shownRow('Profit by market', 'Single').slice(-4)).toEqual([
      '32.60',
      '185.80',
      '185.80',
      '-41.23%',
    ]);
    expect(findings.sentences[0]).toContain('41.23% below the proven optimum of 185.80');
  });

  it('measure against the bound where the optimizer had no time to prove an optimum', () => {
    const singleOptimum = { profit: 50, bound: 218.4 };
    const results = study.results.map((result) => ({ ...result, singleOptimum }));
    const [{ columns, rows }] = studyFindings({ ...study, results }).tables;
    expect(columns.at(-1).label).toBe('Total against bound');
    expect(rows[0].at(-1)).toBeCloseTo(-0.5);
  });

  it('say what is unfinished, and what a gain from an equal rival means', () => {
    expect(findings.sentences[1]).toContain('Rival stays out: +70.15%');
    expect(findings.sentences).toContain('These figures cover 4 of the 6 runs.');
    expect(findings.sentences.join()).toContain('profit that the first one missed');
  });

  it('hold only the tables that the finished markets allow', () => {
    const { tables } = studyFindings({ ...study, results: study.results.slice(2) });
    const numbered = tables.map(({ title }) => title.match(/^Table (\d)/)?.[1]).filter(Boolean);
    expect(numbered).toEqual(['7', '8']);
  });
});

describe('a study file', () => {
  const saved = () => JSON.parse(JSON.stringify(studyFile(study)));

  it('reads back as the study', () => {
    expect(parseStudy(saved())).toEqual(study);
  });

  it('is refused if a plan in it has been altered', () => {
    const file = saved();
    file.results[1].plans[0].cars[0] = 1;
    expect(() => parseStudy(file)).toThrow(/results\[1\] fails the check/);
  });

  it('is refused if it is newer, or holds no results', () => {
    expect(() => parseStudy({ ...saved(), version: 2 })).toThrow(/Update Carshare Planner/);
    expect(() => parseStudy({ ...saved(), results: [] })).toThrow(/results needs at least 1/);
  });
});
