import { clockMinutes } from '../../model/clock.ts';
import { badInput } from '../../model/errors.ts';
import { createRandom, deriveSeed, type Random } from '../../model/random.ts';
import { drawDays } from '../../model/replay/random-days.ts';
import { totalTrips, type ObservedDay } from '../../model/scenario.ts';
import { INSTANT, type Traveller } from '../../model/simulation.ts';
import { formatCount } from '../../presentation/format.ts';
import type { Town } from './town.ts';

/** Travellers are followed one by one. This is far above any city's day. */
const MOST_TRIPS_A_DAY = 1e6;
/** How far from an observed booking those lie that a lower fare adds to it. */
const ADDED_WITHIN_MINUTES = 30;

function assertFewEnough(trips: number): void {
  if (trips <= MOST_TRIPS_A_DAY) return;
  throw badInput(
    `A day has over ${formatCount(MOST_TRIPS_A_DAY, 'trip')}, which is more than a simulation ` +
      'follows. Check the scale of the demand.',
  );
}

/** Days on which travellers turn up at random, each row of the scenario's demand at its own mean. */
export function drawnDays({ scenario }: Town, seed: number, count: number): ObservedDay[] {
  assertFewEnough(totalTrips(scenario.demand));
  return drawDays(createRandom(seed), scenario.demand, count);
}

/** A bit for each operator whose fare keeps more travellers than this one's reluctance. */
function acceptedBy(willing: number[], reluctance: number): number {
  let accepts = 0;
  for (let operator = 0; operator < willing.length; operator++) {
    if (reluctance < willing[operator]) accepts |= 1 << operator;
  }
  return accepts;
}

/** A minute near another, turned back at the ends of the day. */
export function shiftWithinDay({ dayMinutes }: Town, minute: number, shift: number): number {
  const shifted = Math.abs(minute + shift) % (2 * dayMinutes);
  return shifted < dayMinutes ? shifted : 2 * dayMinutes - shifted;
}

/** Gives each row draws of its own, so that changing a later row changes nothing before it. */
function rowRandoms(seed: number, date: string): (key: number[]) => Random {
  const daySeed = [...date].reduce(
    (mixed, letter) => deriveSeed(mixed, letter.charCodeAt(0)),
    seed,
  );
  const repeats = new Map<number, number>();
  return (key) => {
    const rowSeed = key.reduce(deriveSeed, daySeed) >> 2;
    const repeat = repeats.get(rowSeed) ?? 0;
    repeats.set(rowSeed, repeat + 1);
    return createRandom(deriveSeed(rowSeed, repeat));
  };
}

/** Those who book at one instant keep their order. */
export function inBookingOrder(travellers: Traveller[]): Traveller[] {
  // Dealing them out by the minute first leaves the sort little to do.
  const byMinute: Traveller[][] = [];
  for (const traveller of travellers)
    (byMinute[Math.floor(traveller.at + INSTANT)] ??= []).push(traveller);
  const ordered: Traveller[] = [];
  byMinute.forEach((group) => {
    group.sort((first, second) =>
      Math.abs(first.at - second.at) <= INSTANT ? 0 : first.at - second.at,
    );
    for (const traveller of group) ordered.push(traveller);
  });
  return ordered;
}

/**
 * One day's rows as single travellers, each with a time and the operators whose fare they would pay.
 * Rows from another scenario count in its `time`; those outside this town or its day are left out.
 */
export function travellersOf(
  town: Town,
  { date, demand }: ObservedDay,
  seed: number,
  time = town.scenario.time,
): Traveller[] {
  const offset = clockMinutes(time.start) - clockMinutes(town.scenario.time.start);
  const randomFor = rowRandoms(seed, date);
  const travellers: Traveller[] = [];
  for (const row of demand) {
    const from = town.stationIndex.get(row.from);
    const to = town.stationIndex.get(row.to);
    if (from === undefined || to === undefined) continue;
    const random = randomFor([from, to, row.at === undefined ? row.step : 1000 * row.at]);
    const km = row.km ?? town.km[from][to];
    const begins = offset + (row.at ?? row.step * time.stepMinutes);
    const minutesAt = (at: number): number =>
      row.minutes ?? town.driveMinutes(from, to, Math.max(0, at));
    const rental = { km, hours: minutesAt(begins) / 60 };
    const willing = town.operators.map(({ economics }) => economics.willing(rental));
    const mostWilling = Math.max(...willing);

    const count = Math.floor(row.trips * mostWilling + random());
    assertFewEnough(travellers.length + count);
    for (let index = 0; index < count; index++) {
      let at = row.at === undefined ? begins + random() * time.stepMinutes : begins;
      if (at < 0 || at > town.dayMinutes) continue;
      if (row.at !== undefined && index >= Math.ceil(row.trips)) {
        at = shiftWithinDay(town, at, (2 * random() - 1) * ADDED_WITHIN_MINUTES);
      }
      const accepts = acceptedBy(willing, random() * mostWilling);
      travellers.push({ from, to, at, minutes: minutesAt(at), km, accepts, draw: random() });
    }
  }
  return inBookingOrder(travellers);
}
