import { arrivalViewStep, fareEdge, lead, leaderShare } from '../choice.ts';
import { traceStock, type PlannedDay, type StockLedger } from '../ledger.ts';
import type { Network, Trip } from '../network.ts';
import { percentText, sum, TOLERANCE } from '../numbers.ts';
import type { Market } from '../options.ts';
import type { Allocation } from '../result.ts';
import type { Operator, Scenario } from '../scenario.ts';
import { fareOf, willingToPay } from './money.ts';
import { show, within, type Violations } from './violation.ts';

type OperatorDay = Allocation & PlannedDay & StockLedger;

function nameRow(network: Network, trip: Trip, row: number): string {
  const { stationIds } = network;
  return `demand row ${row} ("${stationIds[trip.from]}" to "${stationIds[trip.to]}", step ${trip.step})`;
}

/** Equations 14 to 16, and the closing. */
function* checkStock(network: Network, day: OperatorDay): Violations {
  const restores = network.closing === 'restore';
  const lastStep = restores ? network.steps : network.steps - 1;
  for (const [station, id] of network.stationIds.entries()) {
    const spaces = day.spaces[station];
    for (let step = 0; step <= lastStep; step++) {
      const stock = day.stock[station][step];
      const leaving = day.departures[station][step];
      if (leaving > stock + TOLERANCE) {
        const departures = `${show(leaving)} departures from station "${id}" at step ${step}`;
        yield { rule: 'departures', message: `${departures} exceed its stock of ${show(stock)}` };
      }
      if (stock > spaces + TOLERANCE) {
        const parked = `a stock of ${show(stock)} cars at station "${id}" at step ${step}`;
        yield { rule: 'spaces', message: `${parked} exceeds its ${spaces} spaces` };
      }
    }
    if (restores && Math.abs(day.nextMorning[station] - day.cars[station]) > TOLERANCE) {
      const morning = `${show(day.nextMorning[station])} cars the next morning`;
      const message = `station "${id}" has ${morning}, not the ${day.cars[station]} it opens with`;
      yield { rule: 'restore', message };
    }
  }
}

/** Equations 11 and 12. Each operator and all that are at least as dear share those who will pay. */
function* checkDemand(scenario: Scenario, network: Network, days: OperatorDay[]): Violations {
  for (const [row, trip] of days[0].trips.entries()) {
    const fares = days.map((_, index) => fareOf(scenario.operators[index], trip.km, trip.hours));
    for (const fare of fares.toSorted((one, other) => one - other)) {
      const served = sum(days.map((day, index) => (fares[index] >= fare ? day.served[row] : 0)));
      const willing = willingToPay(scenario, trip, fare);
      if (served <= willing + TOLERANCE) continue;
      const demand = scenario.priceResponse
        ? `${show(willing)} at a fare of ${show(fare)}`
        : willing;
      const excess = `${show(served)} trips served exceed the demand of ${demand}`;
      yield { rule: 'demand', message: `${nameRow(network, trip, row)}: ${excess}` };
      break;
    }
  }
}

/** Equation 10, for both operators at once. */
function* checkChoice(scenario: Scenario, network: Network, days: OperatorDay[]): Violations {
  const [leader, follower] = days;
  for (const [row, trip] of leader.trips.entries()) {
    const carsAt = (day: OperatorDay): number => day.stock[trip.from][trip.step];
    const freeAt = (day: OperatorDay): number =>
      day.spaces[trip.to] - day.stock[trip.to][arrivalViewStep(network, trip)];
    const fares = scenario.operators.map((operator) => fareOf(operator, trip.km, trip.hours));
    const share = leaderShare(
      scenario.choiceWeights,
      fareEdge(scenario.choiceWeights, fares[0], fares[1]),
      lead(carsAt(leader), carsAt(follower)),
      lead(freeAt(leader), freeAt(follower)),
    );
    for (const [index, day] of days.entries()) {
      const choosing =
        willingToPay(scenario, trip, fares[index]) * (index === 0 ? share : 1 - share);
      if (day.served[row] <= choosing + TOLERANCE) continue;
      const serves = `${scenario.operators[index].name} serves ${show(day.served[row])} trips`;
      const excess = `${serves}, more than its choice share of ${show(choosing)}`;
      yield { rule: 'choice', message: `${nameRow(network, trip, row)}: ${excess}` };
    }
  }
}

/** One day of all operators together. */
export function* checkDay(
  scenario: Scenario,
  network: Network,
  market: Market,
  operations: (Allocation & PlannedDay)[],
): Violations {
  const days = operations.map((day) => ({ ...day, ...traceStock(network, day.cars, day) }));
  for (const [index, day] of days.entries()) {
    yield* within(scenario.operators[index].name, checkStock(network, day));
  }
  yield* checkDemand(scenario, network, days);
  if (market === 'choice') yield* checkChoice(scenario, network, days);
}

/** The duty to serve, on the sum of a plan's days. */
export function* checkDuty({ minServedShare = 0 }: Operator, days: PlannedDay[]): Violations {
  const trips = sum(days.flatMap((day) => day.trips.map((trip) => trip.demand)));
  const served = sum(days.flatMap((day) => day.served));
  if (served >= minServedShare * trips - TOLERANCE * days.length) return;
  const duty = `less than its duty to serve ${percentText(minServedShare)}`;
  yield { rule: 'duty', message: `it serves ${show(served)} of ${show(trips)} trips, ${duty}` };
}
