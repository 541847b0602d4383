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

/** Equations 8 and 9 for any number of operators, straight from the scenario's fields. */
function sharesOf(scenario: Scenario, trip: Trip, fares: number[], days: OperatorDay[]): number[] {
  const { from, to, step, arrival } = trip;
  const partOf = (values: number[], least: number): number[] =>
    values.map((value) => value / (Math.max(sum(values), least) || 1));
  const seenAt = Math.min(arrival, scenario.time.steps - 1);
  const dearness = partOf(fares, 0);
  const cars = partOf(
    days.map((day) => day.stock[from][step]),
    1,
  );
  const free = partOf(
    days.map((day) => day.spaces[to] - day.stock[to][seenAt]),
    1,
  );
  const isOffered = ({ spaces }: OperatorDay): boolean =>
    scenario.choiceSet !== 'present' || Math.min(spaces[from], spaces[to]) > TOLERANCE;

  const shares = days.map(() => 0);
  const kinds = scenario.travellers ?? [{ share: 1, choiceWeights: scenario.choiceWeights }];
  const everyone = sum(kinds.map((kind) => kind.share));
  for (const { share, choiceWeights: weight } of kinds) {
    const odds = days.map((day, at) =>
      isOffered(day)
        ? Math.exp(weight.cars * cars[at] + weight.spaces * free[at] - weight.cost * dearness[at])
        : 0,
    );
    partOf(odds, 0).forEach((part, at) => (shares[at] += (part * share) / everyone));
  }
  return shares;
}

/** Equation 10, for all operators at once. */
function* checkChoice(scenario: Scenario, network: Network, days: OperatorDay[]): Violations {
  for (const [row, trip] of days[0].trips.entries()) {
    const fares = scenario.operators.map((operator) => fareOf(operator, trip.km, trip.hours));
    const shares = sharesOf(scenario, trip, fares, days);
    for (const [index, day] of days.entries()) {
      const choosing = willingToPay(scenario, trip, fares[index]) * shares[index];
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
