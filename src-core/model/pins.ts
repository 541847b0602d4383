import { badInput } from './errors.ts';
import { TOLERANCE } from './numbers.ts';
import type { Market } from './options.ts';
import type { Allocation } from './result.ts';
import type { Pin, Scenario } from './scenario.ts';

/** What one operator may choose at each station, and in all. */
export interface AllocationLimits {
  minSpaces: number[];
  maxSpaces: number[];
  minCars: number[];
  maxCars: number[];
  /** Infinity where there is no limit. */
  maxFleet: number;
  dailyBudget: number;
}

function pinsByStation(scenario: Scenario, operatorIndex: number): (Pin | undefined)[] {
  const pins = new Map(scenario.operators[operatorIndex].pins?.map((pin) => [pin.station, pin]));
  return scenario.stations.map((station) => pins.get(station.id));
}

/** The smallest allocation that honours an operator's pins; all zeros without any. */
export function pinnedAllocation(scenario: Scenario, operatorIndex: number): Allocation {
  const pins = pinsByStation(scenario, operatorIndex);
  return {
    spaces: pins.map((pin) => pin?.spaces ?? pin?.cars ?? 0),
    cars: pins.map((pin) => pin?.cars ?? 0),
  };
}

/** The most spaces that one operator may hold at each station, whatever its rival does. */
function holdableSpaces(scenario: Scenario, market: Market): number[] {
  const share = market === 'single' ? 1 : (scenario.maxSpaceShare ?? 1);
  return scenario.stations.map(({ capacity }) => Math.floor(capacity * share + TOLERANCE));
}

/** `rivalSpaces` defaults to what the rival has pinned, which is never anyone else's to take. */
export function allocationLimits(
  scenario: Scenario,
  market: Market,
  operatorIndex: number,
  rivalSpaces?: ArrayLike<number>,
): AllocationLimits {
  const operator = scenario.operators[operatorIndex];
  const pins = pinsByStation(scenario, operatorIndex);
  const pinned = pinnedAllocation(scenario, operatorIndex);
  const holdable = holdableSpaces(scenario, market);
  const taken =
    market === 'single'
      ? []
      : (rivalSpaces ?? pinnedAllocation(scenario, 1 - operatorIndex).spaces);

  const maxSpaces = scenario.stations.map((station, index) => {
    const room = Math.min(holdable[index], station.capacity - (taken[index] ?? 0));
    if (pinned.spaces[index] > room) {
      const cause = room === holdable[index] ? 'the limit on its share' : 'its rival';
      throw badInput(
        `${operator.name} has ${pinned.spaces[index]} spaces pinned at station "${station.id}", ` +
          `but ${cause} leaves it ${room}. Lower the pin, or solve the single market.`,
      );
    }
    return pins[index]?.spaces ?? room;
  });
  return {
    minSpaces: pinned.spaces,
    maxSpaces,
    minCars: pinned.cars,
    maxCars: pins.map((pin, index) => pin?.cars ?? maxSpaces[index]),
    maxFleet: operator.maxFleet ?? Infinity,
    dailyBudget: operator.dailyBudget ?? Infinity,
  };
}
