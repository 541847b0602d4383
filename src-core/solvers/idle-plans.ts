import { compileEconomics } from '../model/economics.ts';
import { plannedDays, type PlannedDay } from '../model/ledger.ts';
import { buildNetwork } from '../model/network.ts';
import { sum, TOLERANCE } from '../model/numbers.ts';
import type { Market } from '../model/options.ts';
import { allocationLimits } from '../model/pins.ts';
import { isProven } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { marketOperators } from '../presentation/names.ts';
import type { Outcome } from './engine.ts';

function causeOfIdleness(
  scenario: Scenario,
  market: Market,
  outcome: Outcome,
  index: number,
  days: PlannedDay[],
): string {
  const { margin, carCost, spaceCost, openCost } = compileEconomics(
    scenario,
    scenario.operators[index],
  );
  const wanted = days.flatMap((day) => day.trips).filter((trip) => trip.demand > 0);
  if (wanted.length === 0) return 'the scenario has no demand';
  if (wanted.every((trip) => margin(trip) <= 0)) {
    return 'no fare covers its cost, since every trip burns more in fuel than it brings in';
  }
  const limits = allocationLimits(scenario, market, index);
  if (sum(limits.maxCars) === 0) return 'capacities and pins leave it no space for a car';
  if (
    limits.maxFleet === 0 ||
    limits.dailyBudget < carCost + Math.min(...spaceCost.map((cost, at) => cost + openCost[at]))
  ) {
    return 'its fleet limit or daily budget does not allow a single car';
  }

  const closedZone = limits.zones.find(({ inZone }) =>
    inZone.every((isIn, at) => !isIn || limits.maxSpaces[at] === 0),
  );
  if (closedZone)
    return `it has no room in zone "${closedZone.zone}", so only staying out meets that zone's rule`;

  if (!isProven(outcome.plans[index]) && outcome.status !== 'converged') {
    if (outcome.status === 'heuristic') return 'the search found no profitable plan';
    return 'the run was stopped before it found a profitable plan';
  }
  const { bound, profit } = outcome.plans[index];
  if (index === 0 && bound !== undefined && !isProven({ profit, bound })) {
    return 'the search found no plan whose fares pay for its cars, spaces and relocations';
  }
  const rivals = market === 'choice' && index > 0 ? outcome.plans : outcome.plans.slice(0, index);
  const present = rivals.filter((plan, at) => at !== index && sum(plan.spaces) > 0);
  if (present.length > 0) {
    const isLeaderAlone = present.length === 1 && present[0] === outcome.plans[0];
    return `${isLeaderAlone ? 'the leader' : 'the other operators'} left nothing profitable`;
  }
  return 'no fare covers its cost once the cars, spaces and relocations it needs are paid for';
}

/** A sentence for each operator whose plan serves nothing, saying why. */
export function explainIdlePlans(scenario: Scenario, market: Market, outcome: Outcome): string[] {
  const network = buildNetwork(scenario);
  const names = marketOperators(scenario, outcome.plans.length);
  return outcome.plans.flatMap((plan, index) => {
    const days = plannedDays(scenario, network, plan);
    if (days.some((day) => sum(day.served) > TOLERANCE)) return [];
    const cause = causeOfIdleness(scenario, market, outcome, index, days);
    return [`${names[index]} serves no trips: ${cause}.`];
  });
}
