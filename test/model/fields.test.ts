import { describe, expect, it } from 'vitest';
import { holdingCost, dayEarnings } from '../../src-core/model/check/money.ts';
import { OPERATOR_FIELDS, operatorFields } from '../../src-core/model/fields.ts';
import { planIndicators } from '../../src-core/model/indicators.ts';
import { plannedDays } from '../../src-core/model/ledger.ts';
import { buildNetwork } from '../../src-core/model/network.ts';
import { singleOptimumBoundsTotal } from '../../src-core/model/study/yardstick.ts';
import { PARAMETERS } from '../../src-core/model/sweep/parameters.ts';
import { operatorSettings } from '../../src-core/presentation/run/settings.ts';
import { threeStations, threeStationsResult } from '../support/scenarios.ts';

const [leader] = threeStations().operators;

describe.each(operatorFields('price', 'cost'))('%s', (name) => {
  const changed = { ...leader, [name]: (leader[name] ?? 0) + 7 };

  it('makes two operators unequal', () => {
    expect(singleOptimumBoundsTotal(threeStations({ operators: [leader, leader] }))).toBe(true);
    expect(singleOptimumBoundsTotal(threeStations({ operators: [leader, changed] }))).toBe(false);
  });

  it('has one label in sweeps and in tables of inputs', () => {
    const { label } = OPERATOR_FIELDS[name];
    expect(PARAMETERS[name].label).toBe(label);
    const setting = operatorSettings(changed).find((entry) => entry.label.startsWith(label));
    expect(setting.value).toBe(changed[name]);
  });

  it("counts the same in the solvers' economics and in the checker's arithmetic", () => {
    const scenario = threeStations({ operators: [changed] });
    const network = buildNetwork(scenario);
    const [plan] = threeStationsResult().plans;
    const [day] = plannedDays(scenario, network, plan);
    const checked = dayEarnings(network, changed, day) - holdingCost(scenario, changed, plan);
    expect(planIndicators(scenario, [plan])[0].profit).toBeCloseTo(checked, 9);
  });
});
