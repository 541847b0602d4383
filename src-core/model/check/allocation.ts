import { percentText, sum, TOLERANCE } from '../numbers.ts';
import type { Allocation } from '../result.ts';
import type { Operator, Scenario } from '../scenario.ts';
import { holdingCost } from './money.ts';
import { show, within, type Violations } from './violation.ts';

function* checkPins(scenario: Scenario, operator: Operator, allocation: Allocation): Violations {
  for (const pin of operator.pins ?? []) {
    const index = scenario.stations.findIndex((station) => station.id === pin.station);
    for (const field of ['spaces', 'cars'] as const) {
      const pinned = pin[field];
      const planned = allocation[field][index];
      if (pinned === undefined || Math.abs(planned - pinned) <= TOLERANCE) continue;
      const message = `${planned} ${field} at station "${pin.station}", where ${pinned} are pinned`;
      yield { rule: 'pin', message };
    }
  }
}

function* checkTotals(scenario: Scenario, operator: Operator, allocation: Allocation): Violations {
  const { maxFleet = Infinity, dailyBudget = Infinity } = operator;
  const fleet = sum(allocation.cars);
  if (fleet > maxFleet + TOLERANCE) {
    yield { rule: 'fleet', message: `${fleet} cars exceed the fleet limit of ${maxFleet}` };
  }
  const cost = holdingCost(scenario, operator, allocation);
  if (cost > dailyBudget + TOLERANCE) {
    const message = `cars and spaces cost ${show(cost)}, over the daily budget of ${dailyBudget}`;
    yield { rule: 'budget', message };
  }
}

function* checkZones({ stations, zoneRules = [] }: Scenario, { spaces }: Allocation): Violations {
  const total = sum(spaces);
  for (const { zone, minSpaceShare } of zoneRules) {
    const held = sum(spaces.filter((_, index) => stations[index].zone === zone));
    if (held >= minSpaceShare * total - TOLERANCE) continue;
    const asked = `less than the ${percentText(minSpaceShare)} that the zone rule asks`;
    yield {
      rule: 'zone',
      message: `${held} of its ${total} spaces are in zone "${zone}", ${asked}`,
    };
  }
}

function* checkShareLimit(scenario: Scenario, allocation: Allocation): Violations {
  const { maxSpaceShare = Infinity } = scenario;
  for (const [index, { id, capacity }] of scenario.stations.entries()) {
    const spaces = allocation.spaces[index];
    if (spaces > maxSpaceShare * capacity + TOLERANCE) {
      const limit = `the share limit of ${maxSpaceShare} × ${capacity}`;
      yield { rule: 'share-limit', message: `${spaces} spaces at station "${id}" exceed ${limit}` };
    }
  }
}

/** Capacities (equations 1 and 2), the share limit, pins, fleet limits, budgets and zone rules. */
export function* checkAllocations(scenario: Scenario, allocations: Allocation[]): Violations {
  for (const [index, { id, capacity }] of scenario.stations.entries()) {
    const held = sum(allocations.map((allocation) => allocation.spaces[index]));
    if (held > capacity + TOLERANCE) {
      const message = `${held} spaces at station "${id}" exceed its capacity of ${capacity}`;
      yield { rule: 'capacity', message };
    }
  }
  for (const [index, allocation] of allocations.entries()) {
    const operator = scenario.operators[index];
    yield* within(operator.name, checkPins(scenario, operator, allocation));
    yield* within(operator.name, checkTotals(scenario, operator, allocation));
    yield* within(operator.name, checkZones(scenario, allocation));
    if (allocations.length > 1) yield* within(operator.name, checkShareLimit(scenario, allocation));
  }
}
