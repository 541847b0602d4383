/** Meeting the zone rules with whole spaces. */
import { compileEconomics, type Economics } from './economics.ts';
import { badInput, type PlannerError } from './errors.ts';
import { percentText, sum, TOLERANCE } from './numbers.ts';
import { operatorCount, type Market } from './options.ts';
import {
  allocationLimits,
  meetsTotalLimits,
  spacesOfRivals,
  zoneShortfall,
  type AllocationLimits,
  type ZoneLimit,
} from './pins.ts';
import type { Allocation } from './result.ts';
import type { Scenario } from './scenario.ts';

/** What a zone lacks is added in about this many parts, so that it can spread over stations. */
const FILLING_PARTS = 16;
const BISECTIONS = 24;

/** How little another space is wanted at a station that holds `held`, with `adding` still to place. */
export type Reluctance = (station: number, held: number, adding: number) => number;

/** Where the shares sum to 1, a space outside their zones can never be made up for. */
function holdsForbiddenSpace(zones: ZoneLimit[], spaces: number[]): boolean {
  if (sum(zones.map((zone) => zone.minShare)) < 1 - 1e-9) return false;
  return spaces.some((count, at) => count > 0 && !zones.some((zone) => zone.inZone[at]));
}

/** These spaces and the fewest more that meet every zone rule; undefined if there is no room. */
export function fillZones(
  { zones, maxSpaces }: Pick<AllocationLimits, 'zones' | 'maxSpaces'>,
  spaces: ArrayLike<number>,
  reluctance: Reluctance,
): number[] | undefined {
  const filled = Array.from(spaces);
  if (holdsForbiddenSpace(zones, filled)) return undefined;
  for (;;) {
    const zone = zones.find((rule) => zoneShortfall(rule, filled) > TOLERANCE / 2);
    if (!zone) return filled;
    const lacking = Math.ceil((zoneShortfall(zone, filled) - TOLERANCE / 2) / (1 - zone.minShare));
    let best = { station: -1, room: 0, reluctance: Infinity };
    for (let station = 0; station < filled.length; station++) {
      const room = Math.min(lacking, Math.floor(maxSpaces[station]) - filled[station]);
      if (!zone.inZone[station] || room <= 0) continue;
      const here = reluctance(station, filled[station], room);
      if (here < best.reluctance) best = { station, room, reluctance: here };
    }
    if (best.room === 0) return undefined;
    filled[best.station] += Math.min(best.room, Math.ceil(lacking / FILLING_PARTS));
  }
}

/** Prefers the spaces that cost least, each with its part of what opening the station costs. */
export function cheapestFirst({ spaceCost, openCost }: Economics): Reluctance {
  return (station, held, adding) =>
    spaceCost[station] + (held > 0 ? 0 : openCost[station] / adding);
}

/** The pins, and the cheapest spaces that the zone rules then ask for; undefined if none fit. */
export function leastAllocation(
  limits: AllocationLimits,
  economics: Economics,
): Allocation | undefined {
  const spaces = fillZones(limits, limits.minSpaces, cheapestFirst(economics));
  const least = spaces && { spaces, cars: limits.minCars };
  return least && meetsTotalLimits(limits, economics, least) ? least : undefined;
}

/** Names the first rule that cannot be met beside those before it, and the most that can. */
function unmetZoneRule(name: string, limits: AllocationLimits, economics: Economics): PlannerError {
  const leastUnder = (zones: ZoneLimit[]): Allocation | undefined =>
    leastAllocation({ ...limits, zones }, economics);
  const index = limits.zones.findIndex((_, at) => !leastUnder(limits.zones.slice(0, at + 1)));
  const rule = limits.zones[index];
  let [met, unmet] = [0, rule.minShare];
  for (let step = 0; step < BISECTIONS; step++) {
    const minShare = (met + unmet) / 2;
    if (leastUnder([...limits.zones.slice(0, index), { ...rule, minShare }])) met = minShare;
    else unmet = minShare;
  }
  const isBudget = leastAllocation({ ...limits, dailyBudget: Infinity }, economics) !== undefined;
  return badInput(
    `${name} cannot hold ${percentText(rule.minShare)} of its spaces in zone "${rule.zone}": ` +
      `with its pinned spaces and ${isBudget ? 'its daily budget' : 'the room that it has'}, ` +
      `the most is ${percentText(unmet)}. Lower the rule, or pin fewer spaces outside the zone.`,
  );
}

/** `leastAllocation`, or a refusal in this operator's name. */
export function requireLeastAllocation(
  name: string,
  limits: AllocationLimits,
  economics: Economics,
): Allocation {
  const least = leastAllocation(limits, economics);
  if (!least) throw unmetZoneRule(name, limits, economics);
  return least;
}

/**
 * `allocationLimits` for a search that needs a feasible floor: each operator's least allocation is
 * set aside for it as if it were pinned. That differs only where pins alone break a zone rule.
 */
export function limitsWithZoneFloor(
  scenario: Scenario,
  market: Market,
  operatorIndex: number,
  rivalSpaces?: ArrayLike<number>,
): AllocationLimits {
  if (!scenario.zoneRules?.length)
    return allocationLimits(scenario, market, operatorIndex, rivalSpaces);
  const floors: Allocation[] = [];
  const operators = scenario.operators.slice(0, operatorCount(market, scenario));
  for (const [index, operator] of operators.entries()) {
    const limits = allocationLimits(
      scenario,
      market,
      index,
      spacesOfRivals(scenario, index, floors),
    );
    const economics = compileEconomics(scenario, operator);
    floors.push(requireLeastAllocation(operator.name, limits, economics));
  }
  const taken = rivalSpaces ?? spacesOfRivals(scenario, operatorIndex, floors);
  return {
    ...allocationLimits(scenario, market, operatorIndex, taken),
    minSpaces: floors[operatorIndex].spaces,
  };
}
