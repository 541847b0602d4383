// Equations 8 to 10 of Lu (2022): an operator's trips are capped by its share against one rival.
// A kind's odds against it are a product of three, by fare, by cars and by free spaces.
import * as own from './layout';
import { DUST, least, most } from './numbers';
import { after, cellAt, kindAt, tripAt } from './records';

/** An estimate rounds a lead, which runs from −1 to 1, to one part in this many. */
const LEAD_PARTS = 128;
const LEADS = 2 * LEAD_PARTS + 1;

/** To be called once the trips and kinds are described. */
export function prepareOdds(): void {
  for (let index = 0; index < own.kindCount; index++) {
    const kind = kindAt(index);
    for (let trip = 0; trip < own.tripCount; trip++) {
      own.oddsByFare[index * own.tripCount + trip] = Math.exp(-kind.cost * tripAt(trip).fareLead);
    }
    for (let part = 0; part < LEADS; part++) {
      const amount = <f64>part / LEAD_PARTS - 1;
      own.oddsByCars[index * LEADS + part] = Math.exp(-kind.cars * amount);
      own.oddsBySpaces[index * LEADS + part] = Math.exp(-kind.spaces * amount);
    }
  }
}

function countable(trips: f64): f64 {
  return own.isWhole ? Math.floor(trips + DUST) : trips;
}

/** How far one count is ahead of another, from −1 to 1. Two zeros are a tie. */
function lead(ours: f64, theirs: f64): f64 {
  return (ours - theirs) / most(ours + theirs, 1);
}

function rounded(amount: f64): i32 {
  return <i32>(LEAD_PARTS * amount + LEAD_PARTS + 0.5);
}

function noteOdds(kind: i32, step: i32, isExact: bool): void {
  const weights = kindAt(kind),
    ofKind = kind * LEADS;
  const spaces = own.spaces,
    stock = own.stock,
    rivalSpaces = own.rivalSpaces,
    rivalStock = own.rivalStock;
  const byCars = own.oddsByCars,
    bySpaces = own.oddsBySpaces;
  const count = own.stationCount,
    first = step * count,
    needsPresence = own.needsPresence;
  for (let at = 0, cell = cellAt(first); at < count; at++, cell = after(cell)) {
    const parked = stock[first + at],
      rivalParked = rivalStock[first + at];
    const cars = lead(parked, rivalParked);
    const free = lead(spaces[at] - parked, rivalSpaces[at] - rivalParked);
    if (needsPresence && rivalSpaces[at] == 0) {
      cell.byCars = 0;
      cell.bySpaces = 0;
    } else {
      cell.byCars = isExact ? Math.exp(-weights.cars * cars) : byCars[ofKind + rounded(cars)];
      cell.bySpaces = isExact ? Math.exp(-weights.spaces * free) : bySpaces[ofKind + rounded(free)];
    }
  }
}

/**
 * A step's caps for a chromosome's first walk. A true share depends on the free spaces at the end
 * of the trip, which later decisions change; this one goes by those that are free at departure.
 */
export function estimateCaps(step: i32): void {
  const first = own.tripStart[step],
    end = own.tripStart[step + 1],
    byFare = own.oddsByFare;
  for (let kind = 0; kind < own.kindCount; kind++) {
    const share = kindAt(kind).share,
      ofKind = kind * own.tripCount;
    noteOdds(kind, step, false);
    for (let index = first, trip = tripAt(first); index < end; index++, trip = after(trip)) {
      const oddsAgainst = byFare[ofKind + index] * trip.departure.byCars * trip.endNow.bySpaces;
      const choosing = (share * trip.demand) / (1 + oddsAgainst);
      trip.cap = kind == 0 ? choosing : trip.cap + choosing;
    }
  }
  if (!own.isWhole) return;
  for (let index = first; index < end; index++) tripAt(index).cap = countable(tripAt(index).cap);
}

/** Each trip's travellers who choose the operator, on the day as it was last walked. */
function countChoosing(): void {
  const count = own.tripCount,
    byFare = own.oddsByFare;
  for (let kind = 0; kind < own.kindCount; kind++) {
    const share = kindAt(kind).share;
    for (let step = 0; step < own.steps; step++) noteOdds(kind, step, true);
    for (let index = 0, trip = tripAt(0); index < count; index++, trip = after(trip)) {
      const oddsAgainst = byFare[kind * count + index] * trip.departure.byCars * trip.view.bySpaces;
      const choosing = (share * trip.demand) / (1 + oddsAgainst);
      trip.choosing = kind == 0 ? choosing : trip.choosing + choosing;
    }
  }
}

/**
 * Lowers to `kept` of its share the cap of each trip that exceeded it, or with `lowersAll` of each
 * that was served. Returns the margins at stake, and leaves off once they reach `worthFinishing`.
 */
export function tighten(kept: f64, lowersAll: bool, worthFinishing: f64): f64 {
  const served = own.served,
    needsPresence = own.needsPresence;
  let atStake: f64 = 0;
  countChoosing();
  for (let step = 0; step < own.steps && atStake < worthFinishing; step++) {
    const end = own.tripStart[step + 1];
    for (
      let index = own.tripStart[step], trip = tripAt(index);
      index < end;
      index++, trip = after(trip)
    ) {
      if (served[index] == 0) continue;
      const share = needsPresence && trip.end.spaces == 0 ? 0 : countable(trip.choosing);
      const excess = served[index] - share;
      if (excess > DUST) atStake += excess * trip.margin;
      if (excess > DUST || lowersAll) trip.cap = least(trip.cap, share * kept);
    }
  }
  return atStake;
}
