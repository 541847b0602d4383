import { describe, expect, it } from 'vitest';
import { suggestAxis, toAxis } from '../../renderer/sweeps/axis-form.ts';
import { sweepCharts } from '../../src-core/presentation/charts/sweep.ts';
import { LIGHT_THEME } from '../../src-core/presentation/charts/theme.ts';
import { TARIFF_FIELDS } from '../../src-core/model/fields.ts';
import { SWEEP_PARAMETERS } from '../../src-core/model/sweep/parameters.ts';
import { resolveSweep } from '../../src-core/model/sweep/plan.ts';
import { gridValues } from '../../src-core/model/sweep/spec.ts';
import { priceNote, sweepSentences } from '../../src-core/presentation/sweep/summary.ts';
import { createSweep } from '../../src-core/model/sweep/sweep.ts';
import { sweepTable } from '../../src-core/presentation/sweep/table.ts';
import { SAMPLES } from '../../src-core/samples/samples.ts';
import { threeStations } from '../support/scenarios.ts';

const PRICE = { parameter: 'pricePerKm', operator: 'leader', values: [1, 2, 3] };
const LEVEL = { parameter: 'demandLevel', values: [1, 2] };

/** The leader earns 100 × price + level, and the follower 7. The first point has failed. */
function sweepOver(axes, scenario = threeStations()) {
  const spec = resolveSweep(scenario, { axes, request: { market: 'priority' } });
  const points = gridValues(spec.axes).map((values, index) => {
    const [price, level = 0] = values;
    const counts = { served: [4, 1], cars: [3, 1], spaces: [5, 2] };
    const figures = { status: 'optimal', seconds: 1, profits: [100 * price + level, 7], ...counts };
    return index === 0 ? { values, error: 'Crashed.' } : { values, figures };
  });
  return createSweep(scenario, spec, points);
}

describe('the findings of a sweep', () => {
  it('have a curve for each operator, with a gap for an unsolved point', () => {
    const charts = sweepCharts(sweepOver([PRICE]), LIGHT_THEME);
    expect(charts.map((chart) => chart.title)).toEqual([
      'Idealised profit',
      'Idealised trips',
      'Fleet',
    ]);
    const [leader, follower] = charts[0].option.series;
    expect(leader.data.map((datum) => datum.value[1])).toEqual([NaN, 200, 300]);
    expect(leader.markLine.data).toEqual([{ xAxis: 1 }]);
    expect(follower.data[2]).toEqual({ point: 2, value: [3, 7] });
  });

  it('place each point of two parameters in its cell, or on its curve', () => {
    const sweep = sweepOver([PRICE, LEVEL]);
    const maps = sweepCharts(sweep, LIGHT_THEME);
    expect(maps).toHaveLength(6);
    expect(maps[0].option.series.data).toContainEqual({ point: 4, value: [2, 0, 301] });
    const [, busier] = sweepCharts(sweep, LIGHT_THEME, 'curves')[0].option.series;
    expect(busier.data.map((datum) => datum.value[1])).toEqual([102, 202, 302]);
  });

  it('keep an operator’s name as text in a tooltip', () => {
    const operators = threeStations().operators.map((operator) => ({ ...operator, name: '<b>' }));
    const [{ option }] = sweepCharts(sweepOver([PRICE], threeStations({ operators })), LIGHT_THEME);
    expect(option.tooltip.formatter({ seriesIndex: 0, dataIndex: 1 })).toContain(
      '&lt;b&gt; (leader): idealised profit',
    );
  });

  it('name the best point and what is missing', () => {
    const sweep = sweepOver([PRICE]);
    expect(sweepSentences(sweep)).toEqual([
      expect.stringContaining('highest, 300 CNY a day, at price per km of Leader 3'),
      'The idealised profit of Follower is 7 CNY a day at every solved point.',
      'Solved: 2 of 3 points.',
      expect.stringContaining('no point has a forecast'),
    ]);
    expect(sweepTable(sweep).rows.slice(0, 2)).toEqual([
      [1, '', '', '', '', '', '', 'Failed'],
      [2, 200, 4, 3, 7, 1, 1, 'Optimal'],
    ]);
  });

  it('say when other points share the best profit', () => {
    const sweep = sweepOver([PRICE, LEVEL]);
    sweep.points[5].figures.profits[0] = 301;
    expect(sweepSentences(sweep)[0]).toContain('demand level 1 (as at 1 other point); and lowest');
  });

  it('warn beside prices alone that demand does not respond', () => {
    const warned = SWEEP_PARAMETERS.filter((parameter) => priceNote([{ parameter }]));
    expect(warned).toEqual(Object.keys(TARIFF_FIELDS));
  });
});

describe('the range that the dialog suggests', () => {
  const sample = SAMPLES[0].build();
  const zones = ['North', 'South'];
  const scenario = {
    ...sample,
    stations: sample.stations.map((one, at) => ({
      ...one,
      rentPerDay: 2,
      openPerDay: 9,
      zone: zones[at % 2],
    })),
    zoneRules: zones.map((zone) => ({ zone, minSpaceShare: 0.2 })),
    priceResponse: { elasticity: 0.5, today: { pricePerKm: 1, pricePerHour: 6 } },
  };

  it.each(SWEEP_PARAMETERS)('is a valid sweep of %s', (parameter) => {
    const axes = [toAxis(suggestAxis(scenario, parameter), true)];
    const market = parameter === 'minServedShare' ? 'priority' : 'choice';
    const spec = resolveSweep(scenario, { axes, request: { market } });
    expect(spec.axes[0].values.length).toBeGreaterThanOrEqual(5);
  });
});
