/** Recomputes a day by the minute from its bookings and moves. It shares nothing with the simulation. */
import { DEFAULT_LEAD_MINUTES } from '../fields.ts';
import { TOLERANCE } from '../numbers.ts';
import type { Market } from '../options.ts';
import type { Allocation, Plan } from '../result.ts';
import type { Operator, Scenario } from '../scenario.ts';
import { INSTANT, type DayRecord, type Traveller } from '../simulation.ts';
import { drivingCost, fareOf, holdingCost } from './money.ts';
import { show, type Violation, type Violations } from './violation.ts';

export interface CheckedTown {
  scenario: Scenario;
  market: Market;
  km: number[][];
}

/** What one operator has at each station, as lists of times. */
class Books {
  profit: number;
  readonly operator: Operator;
  readonly leadMinutes: number;
  private readonly allocation: Allocation;
  /** Cars that stand at a station or are bound for it, and when those under way are due. */
  readonly assigned: number[];
  private readonly due: number[][];
  /** When the cars that wait for a driver give up their spaces. */
  private readonly vacating: number[][];
  private readonly driversBack: number[] = [];

  constructor(scenario: Scenario, operator: Operator, allocation: Allocation) {
    this.operator = operator;
    this.leadMinutes = operator.leadMinutes ?? DEFAULT_LEAD_MINUTES;
    this.allocation = allocation;
    this.assigned = [...allocation.cars];
    this.due = allocation.cars.map(() => []);
    this.vacating = allocation.cars.map(() => []);
    this.profit = -holdingCost(scenario, operator, allocation);
  }

  hasCar(station: number, now: number): boolean {
    return this.assigned[station] > stillAhead(this.due[station], now);
  }

  hasSpace(station: number, now: number): boolean {
    const taken = this.assigned[station] + stillAhead(this.vacating[station], now);
    return taken < this.allocation.spaces[station];
  }

  hasDriver(now: number): boolean {
    const { maxDrivers } = this.operator;
    return maxDrivers === undefined || stillAhead(this.driversBack, now) < maxDrivers;
  }

  send(from: number, to: number, arrival: number): void {
    this.assigned[from]--;
    this.assigned[to]++;
    this.due[to].push(arrival);
  }

  move(from: number, to: number, now: number, driveMinutes: number): void {
    const arrival = now + this.leadMinutes + driveMinutes;
    this.send(from, to, arrival);
    this.vacating[from].push(now + this.leadMinutes);
    this.driversBack.push(arrival);
  }

  payForMove(km: number, driveMinutes: number): void {
    const staff = (this.operator.relocationPerHour * (this.leadMinutes + driveMinutes)) / 60;
    this.profit -= staff + drivingCost(this.operator, km, driveMinutes / 60);
  }
}

/** How many of these times are yet to come. It drops the others. */
function stillAhead(times: number[], now: number): number {
  let kept = 0;
  for (const time of times) if (time > now + INSTANT) times[kept++] = time;
  if (kept < times.length) times.length = kept;
  return kept;
}

function driveMinutes({ scenario, km }: CheckedTown, from: number, to: number, at: number): number {
  const { speedKmh, time } = scenario;
  const step = Math.min(time.steps - 1, Math.floor((at + INSTANT) / time.stepMinutes));
  return (km[from][to] / (Array.isArray(speedKmh) ? speedKmh[step] : speedKmh)) * 60;
}

function between(
  { scenario }: CheckedTown,
  { from, to, at }: Pick<Traveller, 'from' | 'to' | 'at'>,
): string {
  return `from "${scenario.stations[from].id}" to "${scenario.stations[to].id}" at minute ${show(at)}`;
}

function checkMove(
  town: CheckedTown,
  books: Books,
  move: DayRecord['moves'][number],
): Violation | undefined {
  const { from, to, at } = move;
  const lacking =
    (from === to && 'another station') ||
    (!books.hasCar(from, at) && 'a parked car') ||
    (!books.hasSpace(to, at) && 'a free space') ||
    (!books.hasDriver(at) && 'a free driver');
  if (lacking)
    return { rule: 'relocation', message: `the move ${between(town, move)} lacks ${lacking}` };
  const minutes = driveMinutes(town, from, to, at);
  books.move(from, to, at, minutes);
  books.payForMove(town.km[from][to], minutes);
  return undefined;
}

function checkBooking(
  town: CheckedTown,
  everyones: Books[],
  traveller: Traveller,
  servedBy: number,
): Violation | undefined {
  const { from, to, at, minutes, km, accepts } = traveller;
  const isAble = (books: Books, index: number): boolean =>
    (accepts >> index) % 2 === 1 &&
    books.hasCar(from, at) &&
    (from === to || books.hasSpace(to, at));
  const first = everyones.findIndex(isAble);
  const books = everyones[servedBy] as Books | undefined;
  const isRight = books && town.market === 'choice' ? isAble(books, servedBy) : servedBy === first;
  if (!isRight) {
    const fault = books
      ? `is not ${books.operator.name}'s to serve`
      : 'is refused, though possible';
    return { rule: 'demand', message: `the booking ${between(town, traveller)} ${fault}` };
  }
  if (!books) return undefined;
  books.send(from, to, at + minutes);
  books.profit +=
    fareOf(books.operator, km, minutes / 60) - drivingCost(books.operator, km, minutes / 60);
  return undefined;
}

function* checkNight(
  town: CheckedTown,
  books: Books,
  night: DayRecord['night'][number],
  opening: number[],
): Violations {
  for (const { from, to, count } of night) {
    for (let car = 0; car < count; car++) {
      books.send(from, to, Infinity);
      books.payForMove(town.km[from][to], driveMinutes(town, from, to, Infinity));
    }
  }
  for (const [station, cars] of books.assigned.entries()) {
    if (cars === opening[station]) continue;
    const { id } = town.scenario.stations[station];
    yield {
      rule: 'restore',
      message: `station "${id}" has ${cars} cars the next morning, not ${opening[station]}`,
    };
  }
}

/** Every rule that a simulated day breaks. After a broken booking or move, nothing can be followed. */
export function* checkSimulatedDay(
  town: CheckedTown,
  allocations: Allocation[],
  day: DayRecord,
): Violations {
  const { scenario } = town;
  const { travellers, servedBy, moves } = day;
  const everyones = allocations.map(
    (allocation, index) => new Books(scenario, scenario.operators[index], allocation),
  );
  let [booking, move] = [0, 0];
  while (booking < travellers.length || move < moves.length) {
    const isMove =
      move < moves.length && moves[move].at <= (travellers[booking]?.at ?? Infinity) + INSTANT;
    const violation = isMove
      ? checkMove(town, everyones[moves[move].operator], moves[move++])
      : checkBooking(town, everyones, travellers[booking], servedBy[booking++]);
    if (violation) return yield violation;
  }
  for (const [index, books] of everyones.entries()) {
    yield* checkNight(town, books, day.night[index], allocations[index].cars);
    if (Math.abs(books.profit - day.profit[index]) <= 0.005 + 1e-9 * Math.abs(books.profit))
      continue;
    const message = `the stated profit is ${show(day.profit[index])}, but the day earns ${show(books.profit)}`;
    yield { rule: 'profit', message };
  }
}

/** What can be checked of a plan for operation without running its days. */
export function* checkForecast({ forecast, bound }: Plan): Violations {
  if (bound !== undefined) yield { rule: 'bound', message: 'a plan for operation has no bound' };
  if (!forecast) return yield { rule: 'shape', message: 'a plan for operation needs a forecast' };
  const { profit, low, high, servedShare } = forecast;
  if (profit < low - TOLERANCE || profit > high + TOLERANCE) {
    const range = `its range of ${show(low)} to ${show(high)}`;
    yield { rule: 'profit', message: `the forecast of ${show(profit)} lies outside ${range}` };
  }
  if (servedShare < 0 || servedShare > 1) {
    yield { rule: 'demand', message: `the forecast serves a share of ${show(servedShare)}` };
  }
}
