import { assertNoViolations, checkPlans } from '../../model/check/check.ts';
import { allocationCost, scenarioEconomics, type Economics } from '../../model/economics.ts';
import { badInput } from '../../model/errors.ts';
import { buildNetwork, type Network } from '../../model/network.ts';
import { operatorCount, type Market } from '../../model/options.ts';
import type { Allocation } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';

/** What stays the same from one replayed day to the next. */
export interface Setting {
  scenario: Scenario;
  network: Network;
  economics: Economics[];
  market: Market;
  /** The leader's, then its followers'. */
  allocations: Allocation[];
}

function checkFit(scenario: Scenario, market: Market, allocations: Allocation[]): void {
  if (allocations.length === 0) throw badInput('The result has no plan to replay.');
  const needed = operatorCount(market, scenario);
  if (allocations.length === 1 && needed > 1) {
    throw badInput(
      `The ${market} market needs a follower's plan, and this result has one operator's. ` +
        'Replay it in the single market, or solve a market of two operators first.',
    );
  }
  if (scenario.operators.length === 1 && needed > 1) {
    throw badInput(
      `The ${market} market needs a follower, and this scenario has one operator. ` +
        'Add a second operator, or replay the leader alone in the single market.',
    );
  }
  if (allocations.length !== needed) {
    throw badInput(
      `The result plans for ${allocations.length} operators, but the scenario has ${needed}. ` +
        'Give the scenario that it was solved for, or replay the leader alone in the single market.',
    );
  }
  const stationCount = scenario.stations.length;
  const misfit = allocations
    .flatMap(({ spaces, cars }) => [spaces, cars])
    .find((counts) => counts.length !== stationCount);
  if (misfit) {
    throw badInput(
      `The result plans for ${misfit.length} stations, but the scenario has ${stationCount}. ` +
        'Give the scenario that it was solved for, or one with the same stations.',
    );
  }
}

/** Has the checker judge the spaces and cars alone, on a day without travellers. */
function checkIdleDay({ scenario, economics, market, allocations }: Setting): void {
  const plans = allocations.map((allocation, index) => {
    const profit = -allocationCost(economics[index], allocation);
    return { ...allocation, served: [], relocations: [], profit };
  });
  assertNoViolations(checkPlans({ ...scenario, demand: [] }, { market, flows: 'whole', plans }));
}

/** Only the plans' spaces and cars must fit, so a plan can be replayed on another month's days. */
export function createSetting(scenario: Scenario, market: Market, plans: Allocation[]): Setting {
  const allocations = plans
    .slice(0, market === 'single' ? 1 : undefined)
    .map(({ spaces, cars }) => ({ spaces, cars }));
  checkFit(scenario, market, allocations);
  const setting = {
    scenario,
    network: buildNetwork(scenario),
    economics: scenarioEconomics(scenario),
    market,
    allocations,
  };
  checkIdleDay(setting);
  return setting;
}
