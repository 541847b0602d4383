import { assertNoViolations } from '../../model/check/check.ts';
import { checkSimulatedDay } from '../../model/check/operation.ts';
import { allocationCost } from '../../model/economics.ts';
import { sum } from '../../model/numbers.ts';
import type { Allocation } from '../../model/result.ts';
import type { DayRecord, Traveller } from '../../model/simulation.ts';
import { Day, NOBODY, type Dispatch } from './day.ts';
import { nightTransfers } from './night.ts';
import type { Takings } from './rehearsal.ts';
import { Timeline } from './timeline.ts';
import type { Town } from './town.ts';

export interface CheckedDay extends DayRecord {
  /** By traveller: 1 where the trip was lost although a car stood there. */
  lackedSpace: Uint8Array;
}

/** Runs one day in full, with its cheapest night. No figure leaves here before the checker has passed it. */
export function runCheckedDay(
  town: Town,
  allocations: Allocation[],
  dispatchers: Dispatch[],
  travellers: Traveller[],
): CheckedDay {
  const day = new Day(town);
  const servedBy = new Int8Array(travellers.length);
  const lackedSpace = new Uint8Array(travellers.length);
  const moves: DayRecord['moves'] = [];
  day.run(new Timeline(town, travellers), allocations, dispatchers, {
    onBooking(booking, _, operator) {
      servedBy[booking] = operator;
      if (operator !== NOBODY) return;
      const { from, accepts } = travellers[booking];
      const sawACar = day.fleets.some(
        (fleet, index) => accepts & (1 << index) && fleet.parked[from] > 0,
      );
      lackedSpace[booking] = Number(sawACar);
    },
    onMove: (operator, from, to, at) => moves.push({ operator, from, to, at }),
  });

  const night = allocations.map(({ cars }, operator) =>
    nightTransfers(town, operator, Array.from(day.fleets[operator].parked), cars),
  );
  const profit = allocations.map((allocation, operator) => {
    const nightCosts = night[operator].map(
      ({ from, to, count }) => count * town.moveCost(operator, town.km[from][to], town.dayMinutes),
    );
    return (
      day.earned[operator] -
      sum(nightCosts) -
      allocationCost(town.operators[operator].economics, allocation)
    );
  });
  const record = { travellers, servedBy, moves, night, profit, lackedSpace };
  assertNoViolations([...checkSimulatedDay(town, allocations, record)]);
  return record;
}

export function takingsOf({ profit, servedBy }: DayRecord, operator: number): Takings {
  const served = servedBy.reduce((count, by) => count + Number(by === operator), 0);
  return { profit: profit[operator], served, demand: servedBy.length };
}
