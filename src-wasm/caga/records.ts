// The timetable as records that point at each other, which spares the walk all index arithmetic.
import * as own from './layout';

/** The caller leaves so many bytes for each record. */
const BYTES: usize = 80;

/** One more than the stations stands for the outside, whose room is endless. */
@unmanaged
export class Station {
  spaces: f64;
  parked: f64;
  rivalSpaces: f64;
  /** Spaces neither filled nor booked. */
  room: f64;
}

/** A station at a step. */
@unmanaged
export class Cell {
  arrivals: f64;
  /** How far the operator is ahead of its rival here. */
  carsLead: f64;
  freeLead: f64;
  /** One kind's odds against it, by each of those. */
  byCars: f64;
  bySpaces: f64;
}

@unmanaged
export class Trip {
  origin: Station;
  parksAt: Station;
  /** A round trip comes back to the space that it leaves, and needs no other. */
  needsRoomAt: Station;
  end: Station;
  departure: Cell;
  arrival: Cell;
  /** The destination at departure, and when the traveller counts its free spaces. */
  endNow: Cell;
  view: Cell;
  margin: f64;
  /** The most to serve. */
  cap: f64;
  demand: f64;
  fareLead: f64;
}

@unmanaged
export class Move {
  from: Station;
  to: Station;
  arrival: Cell;
  cost: f64;
  gain: f64;
  wantedThere: f64;
  wantedHere: f64;
}

@unmanaged
export class Kind {
  share: f64;
  cost: f64;
  cars: f64;
  spaces: f64;
}

export function stationAt(index: i32): Station {
  return changetype<Station>(own.stations + index * offsetof<Station>());
}

export function cellAt(index: i32): Cell {
  return changetype<Cell>(own.cells + index * offsetof<Cell>());
}

export function tripAt(index: i32): Trip {
  return changetype<Trip>(own.trips + index * offsetof<Trip>());
}

export function moveAt(index: i32): Move {
  return changetype<Move>(own.moves + index * offsetof<Move>());
}

export function kindAt(index: i32): Kind {
  return changetype<Kind>(own.kinds + index * offsetof<Kind>());
}

export function after<Record>(record: Record): Record {
  if (offsetof<Record>() > BYTES) ERROR('A record is larger than the room for it.');
  return changetype<Record>(changetype<usize>(record) + offsetof<Record>());
}

export function describeTrip(
  index: i32,
  step: i32,
  from: i32,
  to: i32,
  parksAt: i32,
  arrivalCell: i32,
  viewCell: i32,
  margin: f64,
  limit: f64,
  demand: f64,
  fareLead: f64,
): void {
  const trip = tripAt(index);
  trip.origin = stationAt(from);
  trip.parksAt = stationAt(parksAt);
  trip.needsRoomAt = stationAt(parksAt == from ? own.stationCount : parksAt);
  trip.end = stationAt(to);
  trip.departure = cellAt(step * own.stationCount + from);
  trip.arrival = cellAt(arrivalCell);
  trip.endNow = cellAt(step * own.stationCount + to);
  trip.view = cellAt(viewCell);
  trip.margin = margin;
  trip.cap = limit;
  trip.demand = demand;
  trip.fareLead = fareLead;
}

export function describeMove(
  index: i32,
  from: i32,
  to: i32,
  arrivalCell: i32,
  cost: f64,
  gain: f64,
  wantedThere: f64,
  wantedHere: f64,
): void {
  const move = moveAt(index);
  move.from = stationAt(from);
  move.to = stationAt(to);
  move.arrival = cellAt(arrivalCell);
  move.cost = cost;
  move.gain = gain;
  move.wantedThere = wantedThere;
  move.wantedHere = wantedHere;
}

export function describeKind(index: i32, share: f64, cost: f64, cars: f64, spaces: f64): void {
  const kind = kindAt(index);
  kind.share = share;
  kind.cost = cost;
  kind.cars = cars;
  kind.spaces = spaces;
}
