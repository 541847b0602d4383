import { assertNoViolations, checkPlans } from '../../model/check/check.ts';
import { deriveIndicators, dayFigures } from '../../model/indicators.ts';
import { buildTrips } from '../../model/network.ts';
import { sum } from '../../model/numbers.ts';
import type { Random } from '../../model/random.ts';
import type { DayOutcome, ReplayedDay } from '../../model/replay/replay.ts';
import type { Losses } from '../../model/simulation.ts';
import type { Operation } from '../../model/result.ts';
import { isWholeDemand, type ObservedDay } from '../../model/scenario.ts';
import { runFirstCome } from './first-come.ts';
import { runWithForesight } from './foresight.ts';
import type { Setting } from './setting.ts';

export interface DayReplay {
  day: ReplayedDay;
  lostByStation: Losses<number[]>;
}

/** Runs one day both ways. No figure leaves here before its day has passed the checker. */
export function replayDay(setting: Setting, observed: ObservedDay, random: Random): DayReplay {
  const { scenario, network, economics, market, allocations } = setting;
  const { date, demand } = observed;
  const trips = buildTrips(network, demand);
  // A duty is owed on the sum of the days that were planned for, and not on each that is replayed.
  const operators = scenario.operators.map((operator) => ({
    ...operator,
    minServedShare: undefined,
  }));
  const travellers = trips.map(
    (trip) =>
      trip.demand * Math.max(...allocations.map((_, index) => economics[index].willing(trip))),
  );

  const checkedOutcome = (operations: Operation[]): DayOutcome => {
    const figures = operations.map((operation, index) =>
      deriveIndicators(
        dayFigures(network, economics[index], allocations[index], { ...operation, trips }),
      ),
    );
    const profit = figures.map((figure) => figure.profit);
    const plans = operations.map((operation, index) => ({
      ...allocations[index],
      ...operation,
      profit: profit[index],
    }));
    const violations = checkPlans(
      { ...scenario, operators, demand, distanceKm: network.km },
      {
        // Choice shares cap a mean over many days. On one day, travellers may all choose alike.
        market: market === 'choice' ? 'priority' : market,
        flows: isWholeDemand(demand) && !scenario.priceResponse ? 'whole' : 'expected',
        plans,
      },
    );
    assertNoViolations(violations);
    return {
      profit,
      served: figures.map((figure) => figure.served),
      relocations: figures.map((figure) => figure.relocations),
    };
  };

  const { operations, lostByStation } = runFirstCome(setting, trips, random);
  const day = {
    date,
    demand: sum(travellers),
    foresight: market === 'choice' ? null : checkedOutcome(runWithForesight(setting, trips)),
    firstCome: checkedOutcome(operations),
    lost: { noCar: sum(lostByStation.noCar), noSpace: sum(lostByStation.noSpace) },
  };
  return { day, lostByStation };
}
