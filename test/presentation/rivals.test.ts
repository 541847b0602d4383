import { init } from 'echarts';
import { beforeAll, describe, expect, it } from 'vitest';
import { allocationBars } from '../../src-core/presentation/charts/allocation-bars.ts';
import { allocationMap } from '../../src-core/presentation/charts/allocation-map.ts';
import { flowMap } from '../../src-core/presentation/charts/flow-map.ts';
import { DARK_THEME, LIGHT_THEME, PRINT_THEME } from '../../src-core/presentation/charts/theme.ts';
import { waterfallChart } from '../../src-core/presentation/charts/waterfall.ts';
import {
  compareRuns,
  comparisonTrustTable,
} from '../../src-core/presentation/comparison/comparison.ts';
import { analyseRun } from '../../src-core/presentation/run/analysis.ts';
import {
  assumptionSentences,
  assumptionTables,
} from '../../src-core/presentation/run/assumptions.ts';
import { firstMove } from '../../src-core/presentation/run/first-move.ts';
import { trustFigures } from '../../src-core/presentation/run/trust.ts';
import { writeGeoJson } from '../../src-core/report/geojson.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { sixOperators, TWO_KINDS } from '../support/rivals.ts';
import { choiceRun, singleRun } from '../support/runs.ts';

let six;
beforeAll(async () => {
  const scenario = sixOperators();
  six = analyseRun({
    name: 'Six',
    scenario,
    result: await solve(scenario, { market: 'priority' }),
  });
});

const withResult = (run, changes) => ({ ...run, result: { ...run.result, ...changes } });
const figure = (run, key) => trustFigures(run).find((entry) => entry.key === key);

describe('six operators', () => {
  it.each([
    allocationBars,
    allocationMap,
    waterfallChart,
    (run, theme) => flowMap(run, undefined, theme),
  ])('each have their colour and one entry in the legend of chart %#', (draw) => {
    const option = draw(six, PRINT_THEME);
    expect(new Set(option.series.flatMap(({ name }) => name ?? []))).toEqual(
      new Set(six.operators),
    );
    const chart = init(null, null, { renderer: 'svg', ssr: true, width: 680, height: 400 });
    chart.setOption(option);
    const svg = chart.renderToSVGString();
    chart.dispose();
    for (const colour of PRINT_THEME.operators) expect(svg).toContain(colour);
    expect(svg).not.toMatch(/NaN|undefined/);
  });

  it('each have their own regret, in a run and in a comparison', () => {
    const plans = six.result.plans.map((plan, index) => ({
      ...plan,
      regret: index / 200 || undefined,
    }));
    const game = withResult(six, { market: 'choice', regret: 0.025, plans });
    expect(figure(game, 'regret-1')).toMatchObject({
      label: 'CityGo: regret',
      value: '0.50%',
      tone: 'good',
    });
    expect(figure(game, 'regret-5')).toMatchObject({
      label: 'Nordbil: regret',
      value: '2.50%',
      tone: 'caution',
    });
    const { rows } = comparisonTrustTable(compareRuns([game, six]));
    expect(rows).toContainEqual(['Follower 3’s regret', '1.50%', '']);
    expect(rows.filter(([label]) => label.endsWith('’s gap'))).toHaveLength(6);
  });

  it('all appear under Moving first', () => {
    const plans = six.result.plans.map((plan) => ({ ...plan, profit: 1 }));
    const heldStations = [six.scenario.stations[0].id];
    const { sentences, heldTable } = firstMove(
      withResult(six, { takeTurns: { plans }, heldStations }),
    );
    expect(sentences.filter((text) => text.includes('would then earn 1.00'))).toHaveLength(5);
    expect(heldTable.columns.at(-1).label).toBe('Nordbil: spaces');
    expect(heldTable.rows[0].at(-1)).toBe(six.result.plans[5].spaces[0]);
  });

  it('each have their properties in GeoJSON', () => {
    const [{ properties }] = JSON.parse(writeGeoJson([six])).features;
    expect(properties).toMatchObject({
      followerSpaces: six.result.plans[1].spaces[0],
      follower5Spaces: six.result.plans[5].spaces[0],
    });
  });
});

it('lists the kinds of traveller and the choice set in place of the unused weights', () => {
  const scenario = sixOperators();
  Object.assign(scenario, { travellers: TWO_KINDS, choiceSet: 'present' });
  const { rows } = assumptionTables(scenario)[0];
  expect(rows).toContainEqual([
    'Travellers “Students”',
    '25.00%; weights: fare 4, cars 1, spaces 0',
  ]);
  expect(rows).toContainEqual(['Travellers choose among', 'Only operators at both ends']);
  expect(rows.join()).not.toContain('Choice weight');
  expect(assumptionSentences({ scenario, result: { market: 'choice' } }).join()).toMatch(
    /at both ends.*Students \(25%\)/,
  );
});

describe('trust', () => {
  it('never shows a wider gap more calmly, in any market', () => {
    const toneAt = (run, gap) => {
      const [leader, ...others] = run.result.plans;
      const plans = [{ ...leader, bound: leader.profit / (1 - gap) }, ...others];
      return figure(withResult(analyseRun(run), { plans }), 'gap-0').tone;
    };
    for (const run of [singleRun(), choiceRun()]) {
      expect([0.005, 0.12, 0.96].map((gap) => toneAt(run, gap))).toEqual([
        'good',
        'caution',
        'poor',
      ]);
    }
  });

  it('says how much demand whole flows give to nobody', () => {
    const scenario = { ...six.scenario, demand: [1, 1, 1, 2].map((trips) => ({ trips })) };
    const game = withResult({ ...six, scenario }, { market: 'choice', flows: 'whole' });
    expect(figure(game, 'flows')).toMatchObject({
      tone: 'poor',
      detail: expect.stringContaining('60%'),
    });
    expect(figure(six, 'flows')).toBeUndefined();
  });

  it('does not call a run settled that used all its time', () => {
    const run = withResult(six, { status: 'converged', seconds: 10.2 });
    const statusWithin = (timeLimitSeconds) =>
      figure({ ...run, options: { timeLimitSeconds } }, 'status').value;
    expect([10, 50].map(statusWithin)).toEqual(['Stopped at the time limit', 'Converged']);
  });
});

describe('the operators’ colours', () => {
  // Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
  const VISIONS = {
    usual: [1, 0, 0, 0, 1, 0, 0, 0, 1],
    protanopia: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
    deuteranopia: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
    tritanopia: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
  };
  const TO_RELATIVE_XYZ = [0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728];
  const times = (matrix, [r, g, b]) =>
    [0, 3, 6].map((at) => matrix[at] * r + matrix[at + 1] * g + matrix[at + 2] * b);

  function seenLab(hex, vision) {
    const linear = [1, 3, 5]
      .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    const seen = times(vision, linear).map((value) => Math.min(1, Math.max(0, value)));
    const [x, y, z] = times(TO_RELATIVE_XYZ, seen).map(Math.cbrt);
    return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
  }

  it.each(Object.keys(VISIONS))('stay apart, and off the surface, in %s vision', (name) => {
    for (const { operators, surface } of [LIGHT_THEME, DARK_THEME]) {
      const labs = [...operators, surface].map((hex) => seenLab(hex, VISIONS[name]));
      const distances = labs.flatMap((one, index) =>
        labs
          .slice(0, index)
          .map((other) => Math.hypot(...one.map((value, axis) => value - other[axis]))),
      );
      expect(distances).toHaveLength(21);
      expect(Math.min(...distances)).toBeGreaterThan(18);
    }
  });
});
