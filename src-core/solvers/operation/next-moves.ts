import { CLOCK_PATTERN, clockMinutes, MINUTES_PER_DAY } from '../../model/clock.ts';
import { badInput } from '../../model/errors.ts';
import { sum } from '../../model/numbers.ts';
import type { Result } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { DispatchRequest, NextMoves } from '../../model/simulation.ts';
import { formatCount } from '../../presentation/format.ts';
import type { Transfer } from '../overnight.ts';
import type { Dispatcher } from './dispatcher.ts';
import { Fleet } from './fleet.ts';
import { nightTransfers } from './night.ts';
import { rehearsalOf, townOf } from './trained.ts';
import type { Town } from './town.ts';

function minuteOfDay({ time }: Scenario, clock: string): number {
  if (!CLOCK_PATTERN.test(clock)) {
    throw badInput(`The time must be written like 08:30, but is "${clock}".`);
  }
  return (clockMinutes(clock) - clockMinutes(time.start) + MINUTES_PER_DAY) % MINUTES_PER_DAY;
}

function parkedCars(town: Town, cars: DispatchRequest['cars']): number[] {
  for (const [id, count] of Object.entries(cars)) {
    if (!town.stationIndex.has(id)) throw badInput(`The scenario has no station "${id}".`);
    if (Number.isInteger(count) && count >= 0) continue;
    throw badInput(`The cars at station "${id}" must be a whole number from 0, but are ${count}.`);
  }
  return town.scenario.stations.map(({ id }) => (Object.hasOwn(cars, id) ? cars[id] : 0));
}

function movesByDay(
  town: Town,
  dispatcher: Dispatcher,
  spaces: number[],
  parked: number[],
  minute: number,
): Transfer[] {
  const fleet = new Fleet(town.stationCount);
  fleet.open({ spaces, cars: parked.map((cars, station) => Math.min(cars, spaces[station])) });
  const transfers: Transfer[] = [];
  dispatcher.dispatch(fleet, town.tickAt(minute), (from, to) => {
    fleet.orderMove(from, to);
    const same = transfers.find((transfer) => transfer.from === from && transfer.to === to);
    if (same) same.count++;
    else transfers.push({ from, to, count: 1 });
  });
  return transfers;
}

/** The moves to order now. Cars that are out, with travellers or with drivers, are not counted on. */
export function nextMoves(
  scenario: Scenario,
  result: Result,
  { operator = 0, cars, at }: DispatchRequest,
): NextMoves {
  const town = townOf(scenario, result);
  const plan = result.plans[operator];
  if (!plan)
    throw badInput(
      `The result has plans for ${formatCount(result.plans.length, 'operator')} only.`,
    );
  const minute = minuteOfDay(scenario, at);
  const parked = parkedCars(town, cars);
  const isNight = minute >= town.dayMinutes;
  const transfers = isNight
    ? nightTransfers(town, operator, parked, plan.cars)
    : movesByDay(
        town,
        rehearsalOf(town, result).dispatchers[operator],
        plan.spaces,
        parked,
        minute,
      );

  const { stations } = scenario;
  const warnings = stations.flatMap(({ id, name }, station) => {
    if (parked[station] <= plan.spaces[station]) return [];
    const spaces = formatCount(plan.spaces[station], 'space');
    return `${name || id} has ${formatCount(parked[station], 'car')}, but ${spaces} in the plan.`;
  });
  const [counted, fleet] = [sum(parked), sum(plan.cars)];
  if (counted > fleet || (isNight && counted < fleet)) {
    warnings.push(`The plan has ${formatCount(fleet, 'car')}, and these stations have ${counted}.`);
  }
  const moves = transfers.map(({ from, to, count }) => ({
    from: stations[from].id,
    to: stations[to].id,
    count,
    minutes: town.operators[operator].leadMinutes + town.driveMinutes(from, to, minute),
    cost: count * town.moveCost(operator, town.km[from][to], minute),
  }));
  return { at, isNight, moves, warnings };
}
