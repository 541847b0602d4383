import { allocationCost, type Economics } from './economics.ts';
import { badInput } from './errors.ts';
import { sum, TOLERANCE } from './numbers.ts';
import type { Market } from './options.ts';
import type { Allocation } from './result.ts';
import type { Pin, Scenario } from './scenario.ts';

/** A zone rule by station index. */
export interface ZoneLimit {
  zone: string;
  minShare: number;
  inZone: boolean[];
}

/** What one operator may choose at each station, and in all. */
export interface AllocationLimits {
  minSpaces: number[];
  maxSpaces: number[];
  minCars: number[];
  maxCars: number[];
  /** Infinity where there is no limit. */
  maxFleet: number;
  dailyBudget: number;
  zones: ZoneLimit[];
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

/** The most spaces that one operator may hold at each station, whatever its rivals do. */
function holdableSpaces(scenario: Scenario, market: Market): number[] {
  const share = market === 'single' ? 1 : (scenario.maxSpaceShare ?? 1);
  return scenario.stations.map(({ capacity }) => Math.floor(capacity * share + TOLERANCE));
}

function zoneLimits({ stations, zoneRules = [] }: Scenario): ZoneLimit[] {
  return zoneRules
    .filter((rule) => rule.minSpaceShare > 0)
    .map(({ zone, minSpaceShare }) => ({
      zone,
      minShare: minSpaceShare,
      inZone: stations.map((station) => station.zone === zone),
    }));
}

/** By station, the spaces of all operators but one. Those without an allocation yet hold their pins. */
export function spacesOfRivals(
  scenario: Scenario,
  operatorIndex: number,
  allocations: Pick<Allocation, 'spaces'>[] = [],
): number[] {
  const rivals = [...scenario.operators.keys()]
    .filter((index) => index !== operatorIndex)
    .map((index) => allocations[index] ?? pinnedAllocation(scenario, index));
  return scenario.stations.map((_, station) => sum(rivals.map(({ spaces }) => spaces[station])));
}

/** `rivalSpaces` defaults to what the rivals have pinned, which is never anyone else's to take. */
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
  const taken = market === 'single' ? [] : (rivalSpaces ?? spacesOfRivals(scenario, operatorIndex));

  const maxSpaces = scenario.stations.map((station, index) => {
    const room = Math.min(holdable[index], station.capacity - (taken[index] ?? 0));
    if (pinned.spaces[index] > room) {
      const rivals = scenario.operators.length > 2 ? 'its rivals leave' : 'its rival leaves';
      const cause = room === holdable[index] ? 'the limit on its share leaves' : rivals;
      throw badInput(
        `${operator.name} has ${pinned.spaces[index]} spaces pinned at station "${station.id}", ` +
          `but ${cause} it ${room}. Lower the pin, or solve the single market.`,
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
    zones: zoneLimits(scenario),
  };
}

/** The spaces that a zone lacks of its share: zero or less where the rule is met. */
export function zoneShortfall({ minShare, inZone }: ZoneLimit, spaces: ArrayLike<number>): number {
  let shortfall = 0;
  for (let station = 0; station < spaces.length; station++) {
    shortfall += (minShare - Number(inZone[station])) * spaces[station];
  }
  return shortfall;
}

export function meetsZoneRules({ zones }: AllocationLimits, spaces: ArrayLike<number>): boolean {
  return zones.every((zone) => zoneShortfall(zone, spaces) <= TOLERANCE / 2);
}

/** The fleet limit, the budget and the zone rules: all that ties one station to another. */
export function meetsTotalLimits(
  limits: AllocationLimits,
  economics: Economics,
  allocation: Allocation,
): boolean {
  return (
    sum(allocation.cars) <= limits.maxFleet &&
    allocationCost(economics, allocation) <= limits.dailyBudget + TOLERANCE / 2 &&
    meetsZoneRules(limits, allocation.spaces)
  );
}
