// Step 4 of the construction in docs/caga.md. A car leaves only once a space is booked for it, so
// no station overflows whatever happens later.
import * as own from './layout';
import { DUST, least, unlessDust } from './numbers';
import { after, Cell, cellAt, moveAt, stationAt, tripAt } from './records';
import { estimateCaps } from './shares';

function open(): void {
  for (let at = 0; at < own.stationCount; at++) {
    const station = stationAt(at);
    station.spaces = own.spaces[at];
    station.parked = own.cars[at];
    station.room = own.spaces[at] - own.cars[at];
  }
  stationAt(own.stationCount).room = Infinity;
  memory.fill(own.cells, 0, ((own.steps + 1) * own.stationCount + 1) * offsetof<Cell>());
  own.served.clear(own.tripCount);
}

// The loops below copy the layout into locals, as a global is read anew after every store.

function receive(step: i32): void {
  const stock = own.stock;
  const end = (step + 1) * own.stationCount;
  let index = step * own.stationCount;
  for (let station = stationAt(0), cell = cellAt(index); index < end; index++) {
    station.parked += cell.arrivals;
    stock[index] = station.parked;
    station = after(station);
    cell = after(cell);
  }
}

/** Serves a step's trips, the most profitable first. Returns their margins. */
function serve(step: i32, leastMargin: f64): f64 {
  const served = own.served;
  const end = own.tripStart[step + 1];
  let index = own.tripStart[step];
  let earned: f64 = 0;
  for (let trip = tripAt(index); index < end && trip.margin >= leastMargin; trip = after(trip)) {
    const origin = trip.origin,
      destination = trip.parksAt,
      arrival = trip.arrival;
    const count = unlessDust(least(least(trip.cap, origin.parked), trip.needsRoomAt.room));
    earned += count * trip.margin;
    origin.parked -= count;
    origin.room += count;
    destination.room -= count;
    arrival.arrivals += count;
    served[index++] = count;
  }
  return earned;
}

/** Sends spare cars to neighbours that are about to run short. Returns the cost. */
function relocate(step: i32, leastGain: f64): f64 {
  const end = own.moveStart[step + 1];
  let index = own.moveStart[step];
  let cost: f64 = 0;
  for (
    let move = moveAt(index);
    index < end && move.gain >= leastGain;
    move = after(move), index++
  ) {
    const from = move.from,
      to = move.to;
    const lacking = move.wantedThere - (to.spaces - to.room);
    const spare = from.spaces - from.room - move.wantedHere;
    const count = least(least(lacking, spare), least(from.parked, to.room));
    if (count < DUST) continue;
    from.parked -= count;
    from.room += count;
    to.room -= count;
    move.arrival.arrivals += count;
    own.moved[index] = count;
    cost += count * move.cost;
  }
  return cost;
}

/**
 * Runs the day up to its close, and returns the margins less the relocations and `fixedCosts`.
 * With `estimatesShares`, each step's caps are set once its stock is known.
 */
export function walk(
  fixedCosts: f64,
  leastMargin: f64,
  leastGain: f64,
  estimatesShares: bool,
): f64 {
  let profit = -fixedCosts;
  open();
  for (let step = 0; step < own.steps; step++) {
    receive(step);
    if (estimatesShares) estimateCaps(step);
    profit += serve(step, leastMargin) - relocate(step, leastGain);
  }
  receive(own.steps);
  for (let at = 0; at < own.stationCount; at++) own.closingStock[at] = stationAt(at).parked;
  return profit;
}
