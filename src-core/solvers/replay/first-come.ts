import { choiceShares, isOffered, travellerKinds } from '../../model/choice.ts';
import type { Trip } from '../../model/network.ts';
import { zeros } from '../../model/numbers.ts';
import { drawByWeight, shuffled, type Random } from '../../model/random.ts';
import type { Losses } from '../../model/simulation.ts';
import type { Operation } from '../../model/result.ts';
import { Fleet } from './fleet.ts';
import { restoreOvernight } from '../overnight.ts';
import type { Setting } from './setting.ts';

/** Less than this of a car, a space or a traveller is what rounding left behind. */
const CRUMB = 1e-9;

/** One traveller, or the fraction of one that ends a fractional row. */
interface Booking {
  row: number;
  size: number;
  /** By operator: whether the traveller will pay its fare. */
  pays: boolean[];
}

export interface FirstComeDay {
  operations: Operation[];
  lostByStation: Losses<number[]>;
}

/** A row's travellers are those who will pay the dearest fare, and then those won by each lower one. */
function bookingsByStep({ network, economics, allocations }: Setting, trips: Trip[]): Booking[][] {
  const bookings = Array.from({ length: network.steps }, (): Booking[] => []);
  for (const [row, trip] of trips.entries()) {
    const willing = allocations.map((_, index) => trip.demand * economics[index].willing(trip));
    let counted = 0;
    for (const level of willing.toSorted((one, other) => one - other)) {
      const pays = willing.map((travellers) => travellers >= level);
      for (let left = level - counted; left > CRUMB; left--) {
        bookings[trip.step].push({ row, size: Math.min(1, left), pays });
      }
      counted = level;
    }
  }
  return bookings;
}

/** The operators in the order in which a traveller tries them. */
function preference(setting: Setting, fleets: Fleet[], trip: Trip, random: Random): number[] {
  if (setting.market !== 'choice') return [...fleets.keys()];
  const { scenario, economics, allocations } = setting;
  const kinds = travellerKinds(scenario);
  const kind =
    kinds[
      drawByWeight(
        random,
        kinds.map(({ share }) => share),
      )
    ];
  const offers = fleets.map((fleet, operator) => ({
    fare: economics[operator].fare(trip),
    cars: fleet.parked[trip.from],
    free: fleet.free[trip.to],
    isOffered: isOffered(scenario, allocations[operator].spaces, trip),
  }));
  const shares = choiceShares([kind], offers);
  const untried = [...offers.keys()].filter((operator) => offers[operator].isOffered);
  const order: number[] = [];
  while (untried.length > 0) {
    const next = drawByWeight(
      random,
      untried.map((operator) => shares[operator]),
    );
    order.push(...untried.splice(next, 1));
  }
  return order;
}

/**
 * A day without foresight or daytime relocation. A step's travellers book in random order, since
 * the order of demand rows means nothing. A space is reserved at booking, counting on no later
 * departure, so it is certain to be free on arrival and the day is a feasible plan of the model.
 */
export function runFirstCome(setting: Setting, trips: Trip[], random: Random): FirstComeDay {
  const { network, allocations } = setting;
  const fleets = allocations.map((allocation) => new Fleet(network, allocation));
  const served = fleets.map(() => zeros(trips.length));
  const lost = { noCar: zeros(network.stationCount), noSpace: zeros(network.stationCount) };

  const serve = ({ row, size, pays }: Booking): void => {
    const trip = trips[row];
    let waiting = size;
    for (const operator of preference(setting, fleets, trip, random)) {
      const count = Math.min(waiting, fleets[operator].roomFor(trip));
      if (count <= CRUMB || !pays[operator]) continue;
      fleets[operator].book(trip, count);
      served[operator][row] += count;
      waiting -= count;
    }
    if (waiting <= CRUMB) return;
    const sawACar = fleets.some((fleet, index) => pays[index] && fleet.parked[trip.from] > CRUMB);
    if (sawACar) lost.noSpace[trip.to] += waiting;
    else lost.noCar[trip.from] += waiting;
  };

  for (const [step, bookings] of bookingsByStep(setting, trips).entries()) {
    shuffled(random, bookings).forEach(serve);
    for (const fleet of fleets) fleet.advanceTo(step + 1);
  }

  const operations = fleets.map((fleet, operator) => ({
    served: served[operator],
    relocations:
      network.closing === 'restore'
        ? restoreOvernight(
            network,
            setting.economics[operator],
            fleet.parked,
            allocations[operator].cars,
          )
        : [],
  }));
  return { operations, lostByStation: lost };
}
