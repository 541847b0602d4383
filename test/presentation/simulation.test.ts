import { describe, expect, it } from 'vitest';
import { resolveSweep } from '../../src-core/model/sweep/plan.ts';
import { createSweep } from '../../src-core/model/sweep/sweep.ts';
import { dayPlayer } from '../../src-core/presentation/charts/day-playback.ts';
import { LIGHT_THEME } from '../../src-core/presentation/charts/theme.ts';
import {
  compareRuns,
  comparisonCityTable,
  comparisonIndicatorTable,
  comparisonSentences,
} from '../../src-core/presentation/comparison/comparison.ts';
import { analyseRun } from '../../src-core/presentation/run/analysis.ts';
import { headlines } from '../../src-core/presentation/run/headlines.ts';
import { indicatorTable } from '../../src-core/presentation/run/indicator-table.ts';
import { stationTable } from '../../src-core/presentation/run/station-table.ts';
import { summarySentences } from '../../src-core/presentation/run/summary.ts';
import { cityTables } from '../../src-core/presentation/simulation/city.ts';
import { nightTable, thresholdGrid } from '../../src-core/presentation/simulation/dispatch.ts';
import { outlookSentences, planVerdict } from '../../src-core/presentation/simulation/forecast.ts';
import { frameAt } from '../../src-core/presentation/simulation/playback.ts';
import { shareLimitSentences } from '../../src-core/presentation/sweep/city.ts';
import { writeReport } from '../../src-core/report/report.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { forecastRun, observedRun, singleRun } from '../support/runs.ts';
import { threeStations } from '../support/scenarios.ts';
import { lines } from '../support/tables.ts';

const PAYS = { profit: 1400, low: 1200, high: 1600 };
const told = (run) => summarySentences(analyseRun(run)).join('\n');
const withStations = (...changes) => ({
  stations: threeStations().stations.map((station, index) => ({ ...station, ...changes[index] })),
});
const report = async (run, format) =>
  new TextDecoder().decode(await writeReport({ kind: 'runs', runs: [run] }, { format }));

function emptyRun(plan = {}, result = {}) {
  const run = singleRun();
  const nothing = { spaces: [0, 0, 0], cars: [0, 0, 0], served: [0, 0, 0, 0], relocations: [] };
  const plans = [{ ...nothing, profit: 0, ...plan }];
  return { ...run, result: { ...run.result, status: 'converged', plans, ...result } };
}

describe('a step-model plan that loses money on real days', () => {
  // Only A→B is served, since the one space at C is taken. Its fare of 92, less 18.4 of fuel,
  // 45.4 to bring the car back at night, and 111 for cars and spaces, leaves −82.8.
  const run = observedRun();

  it('leads with the loss, not with the idealised 185.80', () => {
    const [profit, served] = headlines(analyseRun(run));
    expect(profit).toMatchObject({ label: 'Forecast profit a day', value: '-82.80 CNY' });
    expect(served).toMatchObject({ value: '33%', note: 'Of 3 wanted a day' });
    expect(planVerdict(run)).toEqual({ title: 'This plan loses money', isLoss: true });
  });

  it('says what would make it pay, and what the forecast rests on', () => {
    // 82.8 / 92
    expect(told(run)).toContain('It would break even with fares about 90% higher');
    expect(told(run)).toContain('which flatters it');
    expect(told(run)).toContain('Past orders omit the trips that found no car');
  });

  it('is never called recommended, nor its operator a leader', async () => {
    expect(await report(run, 'html')).not.toMatch(/recommended|leader|follower/i);
  });

  it('has a sheet of whole cars', () => {
    const sheet = { bringBelow: [[1], [0], [0]], takeAbove: [[2], [1], [1]], drivers: [1] };
    const fixed = { ...run, simulation: { ...run.simulation, sheets: [sheet] } };
    expect(lines(thresholdGrid(fixed, 0))).toEqual(['Airport | 2 | 1–2', 'Centre | 0 | 0–1']);
    expect(lines(nightTable(run, 0))).toEqual(['Centre | Airport | 1']);
  });

  it('plays its day: a car leaves at 06:10, and is parked two hours later', () => {
    const frame = (minute) => frameAt(run.simulation.typicalDay, run.result.plans, minute);
    expect(frame(0)).toEqual({ parked: [2, 0, 1], drives: [], lost: [0, 0, 0] });
    expect(frame(30)).toMatchObject({ parked: [1, 0, 1], drives: [{ to: 1 }], lost: [0, 1, 0] });
    expect(frame(140)).toMatchObject({ parked: [1, 1, 1], drives: [] });
    const { series } = dayPlayer(analyseRun(run), LIGHT_THEME)(30);
    expect(series.find(({ name }) => name === 'Trips').data).toHaveLength(1);
  });
});

describe('a plan for operation', () => {
  it.each([
    ['Recommended plan', PAYS, {}],
    ['The plan', { ...PAYS, low: -10 }, {}],
    ['The plan', { ...PAYS, days: 3 }, {}],
    ['The plan', PAYS, { pricesUnconfirmed: true }],
    ['This plan loses money', { profit: -1, low: -5, high: 3 }, {}],
  ])('is headed “%s” with %j and %j', (title, forecast, changes) => {
    expect(planVerdict(forecastRun(forecast, changes)).title).toBe(title);
  });

  it('gives its own forecast, and owns up to too few days', () => {
    expect(told(forecastRun(PAYS))).toMatch(
      /^Expect a profit of 1,400 CNY a day \(90% range: 1,200 to 1,600\), with 60% of trips served/,
    );
    expect(told(forecastRun(PAYS))).not.toContain('too few');
    expect(told(forecastRun({ ...PAYS, days: 3 }))).toContain('only 3 observed days, too few');
  });

  it('lists no step-model relocation in any report', async () => {
    expect(await report(forecastRun(PAYS), 'csv')).not.toContain('Leaves,');
    expect(await report(observedRun(), 'csv')).toContain('Leaves,');
  });

  it('says so where none pays, with the point of breaking even', () => {
    const forecast = { profit: 0, low: 0, high: 0, servedShare: 0 };
    const breakEven = { fareFactor: 1.25, demandFactor: 2 };
    expect(told(emptyRun({ forecast, breakEven }, { planFor: 'operation' }))).toBe(
      'No plan was found that pays at these prices and costs. A service would break even with ' +
        'fares about 25% higher, if nobody is put off, or with about 2.0 times the demand.',
    );
  });

  it('does not blame the prices alone where many stations share few trips', () => {
    const forecast = { profit: 0, low: 0, high: 0, servedShare: 0 };
    const run = emptyRun({ forecast }, { planFor: 'operation' });
    const toldOf = (trips) =>
      outlookSentences({ ...run, scenario: generateCity({ stations: 60, trips }) }).join();
    expect(toldOf(150)).toContain('The 60 stations have only 2.5 trips a day each');
    expect(toldOf(600)).not.toContain('Fewer stations');
  });
});

it.each(['html', 'csv'])(
  'opens %s with unconfirmed prices, and has no “undefined”',
  async (format) => {
    const run = emptyRun();
    run.scenario.pricesUnconfirmed = true;
    const text = await report(run, format);
    expect(text).toContain('unconfirmed examples');
    expect(text).not.toContain('undefined');
  },
);

it('says which candidates to open, and what their owners get', () => {
  const run = singleRun(withStations({ rentPerDay: 3 }, { openPerDay: 10 }, { openPerDay: 99 }));
  // 2 × 73.6 − 34 − 48, less 6 of rent and 10 to open.
  const plan = { spaces: [2, 2, 0], cars: [2, 0, 0], served: [2, 0, 0, 0], relocations: [] };
  run.result = { ...run.result, status: 'heuristic', plans: [{ ...plan, profit: 49.2 }] };
  expect(told(run)).toContain('open 1: Centre. Leave Campus closed.');
  expect(lines(stationTable(analyseRun(run)))[1]).toMatch(/ 0\.00 \| Yes \| 10\.00$/);
  expect(lines(indicatorTable(analyseRun(run)))).toEqual(
    expect.arrayContaining(['Of which rents (CNY) | 6.00', 'Of which opening costs (CNY) | 10.00']),
  );
});

it('reports what a rule costs, and that a step-model plan measures it there', async () => {
  const run = observedRun();
  run.scenario.operators[0].minServedShare = 0.5;
  run.result.ruleCosts = [{ operator: 0, rule: 'duty', cost: 12, proven: true }];
  expect(told(run)).toMatch(
    /Serving 50% of the trips costs .* 12\.00 CNY a day.*in the step model/,
  );
  expect(await report(run, 'csv')).toContain('What the city’s rules cost');
});

describe('a comparison', () => {
  const named = (name, run) => analyseRun({ ...run, name });

  it('ranks by the forecast, and keeps the idealised profit for last', () => {
    const comparison = compareRuns([
      named('Step', observedRun()),
      named('Real', forecastRun(PAYS)),
    ]);
    expect(comparisonSentences(comparison)[0]).toBe('“Real” has the highest forecast.');
    const rows = lines(comparisonIndicatorTable(comparison));
    expect(rows[0]).toMatch(/^Forecast profit \(CNY\) \| -82\.80 \| 1,400\.00/);
    expect(rows.at(-1)).toBe('Idealised profit (CNY) | 185.80 | 185.80 | 0.00%');
  });

  it('doubts a lead within the ranges, and names no winner among losses', () => {
    const verdict = (...forecasts) =>
      comparisonSentences(compareRuns(forecasts.map((own) => named('', forecastRun(own)))))[0];
    expect(verdict(PAYS, { profit: 1100, low: 900, high: 1300 })).toContain('overlaps');
    const loses = (profit) => ({ profit, low: profit - 1, high: profit + 1 });
    expect(verdict(loses(-5), loses(-50))).toBe('None of these plans is forecast to pay.');
  });

  it('never sets a simulated figure against an idealised one', () => {
    const comparison = compareRuns([named('One', observedRun()), named('Other', singleRun())]);
    expect(lines(comparisonIndicatorTable(comparison))).toContain('Trips served | 6 | 6 | 0.00%');
  });
});

describe('the city’s view', () => {
  const zoned = observedRun(withStations({ zone: 'Outer' }, { zone: 'Inner' }));

  it('counts trips, spaces and empty km, in all and by zone', () => {
    const [zones, operators] = cityTables(zoned).map(lines);
    expect(zones).toEqual([
      'Outer | 1 | 1 | 0 | 100.00% | 2 | 0.50',
      'Inner | 2 | 0 | 2 | 0.00% | 2 | 0.00',
      'No zone | 0 | 0 | 0 |  | 1 | 0.00',
      'Whole city | 3 | 1 | 2 | 33.33% | 5 | 0.20',
    ]);
    expect(operators).toEqual(['Operator | 1 | 100.00% | 5 | 100.00% | 80']);
    const compared = comparisonCityTable(compareRuns([zoned, observedRun()].map(analyseRun)));
    expect(lines(compared)).toContain('Inner: trips lost | 2 |  | ');
  });

  it('tells what a share limit does on simulated days apart from the step model', () => {
    const scenario = threeStations();
    const axes = [{ parameter: 'maxSpaceShare', values: [0.5, 1] }];
    const spec = resolveSweep(scenario, { axes, request: { market: 'choice' } });
    const point = (limit, idealised, real) => ({
      values: [limit],
      figures: { served: idealised },
      simulated: { served: real },
    });
    const points = [point(0.5, [900, 880], [700, 690]), point(1, [1620, 0], [1400, 0])];
    expect(shareLimitSentences(createSweep(scenario, spec, points))).toEqual([
      'On simulated days, no tighter limit lifts the trips served by over 1%: they are 1,400 a day ' +
        'with no limit, and at most 1,390 with a limit of 50%.',
      'On the step model’s idealised day, a limit of 50% lifts the trips served to 1,780, from ' +
        '1,620 a day with no limit.',
    ]);
  });
});
