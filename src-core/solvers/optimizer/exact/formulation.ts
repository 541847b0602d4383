import type { Trip } from '../../../model/network.ts';
import { sum } from '../../../model/numbers.ts';
import type { Allocation, Operation } from '../../../model/result.ts';
import {
  budgetedCosts,
  costsToOpen,
  fixedArcs,
  relocationArc,
  stationsUsed,
  type AllocationProblem,
  type Arc,
} from '../problem.ts';
import { hubStations } from './hub.ts';
import {
  addColumn,
  addRows,
  createLinearModel,
  type Entry,
  type LinearModel,
} from './linear-model.ts';

/** Without either, the model is the plain one with a column for every relocation. */
export interface Reductions {
  keepsRelocation?: (day: number, relocation: Arc) => boolean;
  /** The least and most cars on a trip, or on staying put. */
  rangeOf?: (day: number, arc: Arc, trip?: Trip) => [number, number];
  useHubs?: boolean;
  /** The model is given up once it has more columns than this. */
  maxColumns?: number;
}

/** Where one day's rows begin. Each kind has one row a slot. */
interface DayRows {
  arrivals: number;
  departures: number;
  spaces: number;
}

/** The rows that tie the days and stations together. */
interface SharedRows {
  fleet: number;
  budget: number;
  /** The first of one for each zone rule. */
  zones: number;
  /** Likewise, for the spaces in each zone, and one more row for all spaces. */
  totals: number;
  duty?: number;
  /** For each station that costs to open: a row for its spaces, and one for each trip at it. */
  openings: Map<number, { spaces: number; trips: Entry[] }>;
  /** By day and trip: its rows among those. */
  ofTrips: number[][][];
}

function stationsToOpen(problem: AllocationProblem): number[] {
  return costsToOpen(problem).flatMap((costs, station) => (costs ? [station] : []));
}

/**
 * The stations of each zone rule, and then all. Their spaces get whole columns of their own, since
 * a branch on one station only shifts a fraction of a space to the next.
 */
function totalledStations({ limits: { zones, maxSpaces } }: AllocationProblem): boolean[][] {
  return zones.length > 0 ? [...zones.map((zone) => zone.inZone), maxSpaces.map(() => true)] : [];
}

/**
 * The whole-numbered columns: every station's spaces, then its cars, then whether it is open where
 * that costs, then the zones' totals, and then the trips served, if a duty has to be met in whole flows.
 */
export function toColumns(
  problem: AllocationProblem,
  { spaces, cars, operations }: Allocation & { operations: Operation[] },
): number[] {
  const open = stationsToOpen(problem).map((station) => Number(spaces[station] > 0));
  const served = problem.duty?.isWhole ? operations.flatMap((day) => day.served) : [];
  const totals = totalledStations(problem).map((counts) =>
    sum(spaces.filter((_, at) => counts[at])),
  );
  return [...spaces, ...cars, ...open, ...totals, ...served];
}

export function fromColumns(
  problem: AllocationProblem,
  columns: number[],
): Allocation & { served?: number[][] } {
  const rest = [...columns];
  const take = (count: number): number[] => rest.splice(0, count);
  const { stationCount } = problem.slots;
  const allocation = { spaces: take(stationCount), cars: take(stationCount) };
  if (!problem.duty?.isWhole) return allocation;
  take(stationsToOpen(problem).length + totalledStations(problem).length);
  return { ...allocation, served: problem.days.map((trips) => take(trips.length)) };
}

function stockEntries({ slots }: AllocationProblem, rows: DayRows, slot: number): Entry[] {
  const entries: Entry[] = [
    [rows.departures + slot, 1],
    [rows.spaces + slot, 1],
  ];
  if (slots.restores || slots.stepOf(slot) > 0) entries.push([rows.arrivals + slot, -1]);
  return entries;
}

function addSharedRows(model: LinearModel, problem: AllocationProblem): SharedRows {
  const { slots, limits, days, duty } = problem;
  const atMostZero = (count = 1): number => addRows(model, count, -Infinity, 0);
  const fleet = addRows(model, 1, -Infinity, limits.maxFleet);
  const budget = addRows(model, 1, -Infinity, limits.dailyBudget);
  const openings: SharedRows['openings'] = new Map(
    stationsToOpen(problem).map((station) => [station, { spaces: atMostZero(), trips: [] }]),
  );
  const tie = (trip: Trip): number[] =>
    stationsUsed(slots, trip).flatMap((station) => {
      const opening = openings.get(station);
      if (!opening || limits.minSpaces[station] > 0) return [];
      const row = atMostZero();
      opening.trips.push([row, -trip.demand]);
      return [row];
    });
  return {
    fleet,
    budget,
    zones: atMostZero(limits.zones.length),
    totals: addRows(model, totalledStations(problem).length, 0, 0),
    duty: duty && addRows(model, 1, duty.trips, Infinity),
    openings,
    ofTrips: days.map((trips) => trips.map(tie)),
  };
}

function addAllocation(
  model: LinearModel,
  problem: AllocationProblem,
  days: DayRows[],
  shared: SharedRows,
): void {
  const { slots, economics, limits } = problem;
  const budgeted = budgetedCosts(problem);
  for (const [station, most] of limits.maxSpaces.entries()) {
    const entries: Entry[] = [[shared.budget, budgeted.spaceCost[station]]];
    for (let step = 0; step < slots.layers; step++) {
      for (const rows of days) entries.push([rows.spaces + slots.at(station, step), -1]);
    }
    for (const [index, counts] of totalledStations(problem).entries()) {
      if (counts[station]) entries.push([shared.totals + index, 1]);
    }
    const opening = shared.openings.get(station);
    if (opening) entries.push([opening.spaces, 1]);
    addColumn(model, -economics.spaceCost[station], [limits.minSpaces[station], most], entries);
  }
  for (const [station, most] of limits.maxCars.entries()) {
    const entries = days.flatMap((rows) => stockEntries(problem, rows, station));
    entries.push([shared.fleet, 1], [shared.budget, budgeted.carCost]);
    addColumn(model, -economics.carCost, [limits.minCars[station], most], entries);
  }
  for (const [station, { spaces, trips }] of shared.openings) {
    addColumn(
      model,
      -economics.openCost[station],
      [Math.min(limits.minSpaces[station], 1), 1],
      [[shared.budget, budgeted.openCost[station]], [spaces, -limits.maxSpaces[station]], ...trips],
    );
  }
}

function addZoneTotals(
  model: LinearModel,
  { limits }: AllocationProblem,
  shared: SharedRows,
): void {
  const { zones } = limits;
  if (zones.length === 0) return;
  const range: [number, number] = [0, sum(limits.maxSpaces)];
  for (const index of zones.keys())
    addColumn(model, 0, range, [
      [shared.totals + index, -1],
      [shared.zones + index, -1],
    ]);
  const shares = zones.map(({ minShare }, index): Entry => [shared.zones + index, minShare]);
  addColumn(model, 0, range, [[shared.totals + zones.length, -1], ...shares]);
}

function arrivalEntries({ slots }: AllocationProblem, rows: DayRows, slot: number): Entry[] {
  return slot === slots.outside ? [] : [[rows.arrivals + slot, 1]];
}

function addArc(
  model: LinearModel,
  problem: AllocationProblem,
  rows: DayRows,
  arc: Arc,
  range: [number, number] = [0, arc.capacity],
  countsIn: number[] = [],
): void {
  const entries = arrivalEntries(problem, rows, arc.to);
  entries.push([rows.departures + arc.from, -1], ...countsIn.map((row): Entry => [row, 1]));
  addColumn(model, arc.gain / problem.days.length, range, entries);
}

function addHub(
  model: LinearModel,
  problem: AllocationProblem,
  rows: DayRows,
  step: number,
  stations: Set<number>,
): void {
  const { slots, economics, days } = problem;
  const gain = -economics.relocationPerStep / days.length;
  const hubRow = addRows(model, 1, 0, 0);
  for (const station of stations) {
    const departure: Entry = [rows.departures + slots.at(station, step), -1];
    const arrival = arrivalEntries(problem, rows, slots.arrival(station, step, 1));
    addColumn(model, gain, [0, Infinity], [departure, [hubRow, 1]]);
    addColumn(model, 0, [0, Infinity], [[hubRow, -1], ...arrival]);
  }
}

function* relocationsOutside(
  { slots, economics }: AllocationProblem,
  step: number,
  hub: Set<number>,
): Generator<Arc> {
  for (let from = 0; from < slots.stationCount; from++) {
    for (let station = 0; station < slots.stationCount; station++) {
      if (from === station || (hub.has(from) && hub.has(station))) continue;
      yield relocationArc(slots, economics, { slot: slots.at(from, step), station });
    }
  }
}

/**
 * The mixed-integer model; undefined if it is too large, or was stopped. Few columns are marked as
 * whole (see `toColumns`): with whole demand, the best flows for those are whole already.
 */
export function formulate(
  problem: AllocationProblem,
  {
    keepsRelocation = () => true,
    rangeOf,
    useHubs = false,
    maxColumns = Infinity,
  }: Reductions = {},
  shouldStop: () => boolean = () => false,
): LinearModel | undefined {
  const { slots, economics, days } = problem;
  const model = createLinearModel();
  const dayRows = days.map(() => ({
    arrivals: addRows(model, slots.count, 0, 0),
    departures: addRows(model, slots.count, 0, 0),
    spaces: addRows(model, slots.count, -Infinity, 0),
  }));
  const shared = addSharedRows(model, problem);
  const arcsByDay = days.map((trips) => fixedArcs(slots, economics, trips));
  const addTrips = (day: number): void => {
    const duty = shared.duty === undefined ? [] : [shared.duty];
    for (const [row, ties] of shared.ofTrips[day].entries()) {
      const arc = arcsByDay[day][row];
      addArc(model, problem, dayRows[day], arc, rangeOf?.(day, arc, days[day][row]), [
        ...ties,
        ...duty,
      ]);
    }
  };
  const hasWholeTrips = problem.duty?.isWhole ?? false;
  addAllocation(model, problem, dayRows, shared);
  addZoneTotals(model, problem, shared);
  if (hasWholeTrips) for (const day of days.keys()) addTrips(day);
  model.wholeColumns = model.gain.length;

  // A hub stands for relocations that all cost the same, which those paid by the km do not.
  const hasHubs = useHubs && economics.relocationPerKm === 0;
  for (const [day, rows] of dayRows.entries()) {
    for (let slot = slots.stationCount; slot < slots.count; slot++) {
      addColumn(model, 0, [0, Infinity], stockEntries(problem, rows, slot));
    }
    if (!hasWholeTrips) addTrips(day);
    for (const stay of arcsByDay[day].slice(days[day].length))
      addArc(model, problem, rows, stay, rangeOf?.(day, stay));
    for (let step = 0; step < slots.layers; step++) {
      if (shouldStop() || model.gain.length > maxColumns) return undefined;
      const hub = hasHubs ? hubStations(slots.network, step) : new Set<number>();
      if (hub.size > 0) addHub(model, problem, rows, step, hub);
      for (const arc of relocationsOutside(problem, step, hub)) {
        if (keepsRelocation(day, arc)) addArc(model, problem, rows, arc);
      }
    }
  }
  return model;
}
