// Equations 8 to 10 of Lu (2022): an operator's trips are capped by its share against one rival.
import * as own from './layout';
import { DUST, least, most, unlessDust } from './numbers';
import { after, cellAt, kindAt, stationAt, Trip, tripAt } from './records';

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

function noteLeads(step: i32): void {
  const spaces = own.spaces,
    stock = own.stock,
    rivalSpaces = own.rivalSpaces,
    rivalStock = own.rivalStock;
  const count = own.stationCount,
    first = step * count;
  for (let at = 0, cell = cellAt(first); at < count; at++, cell = after(cell)) {
    const parked = stock[first + at],
      rivalParked = rivalStock[first + at];
    cell.carsLead = lead(parked, rivalParked);
    cell.freeLead = lead(spaces[at] - parked, rivalSpaces[at] - rivalParked);
  }
}

/** One kind's odds against the operator are a product of three, which spares the estimate `exp`. */
function noteOdds(kind: i32, step: i32): void {
  const byCars = own.oddsByCars,
    bySpaces = own.oddsBySpaces,
    rivalSpaces = own.rivalSpaces;
  const count = own.stationCount,
    needsPresence = own.needsPresence;
  for (let at = 0, cell = cellAt(step * count); at < count; at++, cell = after(cell)) {
    const hasRival = !needsPresence || rivalSpaces[at] > 0;
    cell.byCars = hasRival ? byCars[kind * LEADS + rounded(cell.carsLead)] : 0;
    cell.bySpaces = hasRival ? bySpaces[kind * LEADS + rounded(cell.freeLead)] : 0;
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
  noteLeads(step);
  for (let kind = 0; kind < own.kindCount; kind++) {
    const share = kindAt(kind).share,
      ofKind = kind * own.tripCount;
    noteOdds(kind, step);
    for (let index = first, trip = tripAt(first); index < end; index++, trip = after(trip)) {
      const oddsAgainst = byFare[ofKind + index] * trip.departure.byCars * trip.endNow.bySpaces;
      const choosing = (share * trip.demand) / (1 + oddsAgainst);
      trip.cap = kind == 0 ? choosing : trip.cap + choosing;
    }
  }
  if (!own.isWhole) return;
  for (let index = first; index < end; index++) tripAt(index).cap = countable(tripAt(index).cap);
}

/** The travellers of a served trip who choose the operator, on the day as it was last walked. */
function choosing(trip: Trip): f64 {
  if (own.needsPresence) {
    if (trip.end.spaces == 0) return 0;
    if (trip.origin.rivalSpaces == 0 || trip.end.rivalSpaces == 0) return countable(trip.demand);
  }
  let share: f64 = 0;
  for (let index = 0; index < own.kindCount; index++) {
    const kind = kindAt(index);
    const edge =
      kind.cost * trip.fareLead +
      kind.cars * trip.departure.carsLead +
      kind.spaces * trip.view.freeLead;
    share += kind.share / (1 + Math.exp(-edge));
  }
  return countable(trip.demand * share);
}

/**
 * Lowers to `kept` of its share the cap of each trip that exceeded it, or with `lowersAll` of each
 * that was served. Returns the margins at stake, and leaves off once they reach `worthFinishing`.
 */
export function tighten(kept: f64, lowersAll: bool, worthFinishing: f64): f64 {
  for (let at = 0; at < own.stationCount; at++) stationAt(at).rivalSpaces = own.rivalSpaces[at];
  for (let step = 0; step < own.steps; step++) noteLeads(step);
  const served = own.served;
  let atStake: f64 = 0;
  for (let step = 0; step < own.steps && atStake < worthFinishing; step++) {
    for (let index = own.tripStart[step], end = own.tripStart[step + 1]; index < end; index++) {
      if (served[index] == 0) continue;
      const trip = tripAt(index);
      const share = choosing(trip);
      // A branch on the excess would wait for `exp`, and then be mispredicted.
      const excess = unlessDust(served[index] - share);
      atStake += excess * trip.margin;
      if (lowersAll || excess > 0) trip.cap = least(trip.cap, share * kept);
    }
  }
  return atStake;
}
