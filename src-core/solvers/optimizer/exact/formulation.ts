import type { Allocation } from '../../../model/result.ts';
import { fixedArcs, relocationArc, type AllocationProblem, type Arc } from '../problem.ts';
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

/** The whole-numbered columns are every station's spaces, then every station's cars. */
export function toColumns({ spaces, cars }: Allocation): number[] {
  return [...spaces, ...cars];
}

export function fromColumns(columns: number[]): Allocation {
  return { spaces: columns.slice(0, columns.length / 2), cars: columns.slice(columns.length / 2) };
}

function stockEntries({ slots }: AllocationProblem, rows: DayRows, slot: number): Entry[] {
  const entries: Entry[] = [
    [rows.departures + slot, 1],
    [rows.spaces + slot, 1],
  ];
  if (slots.restores || slots.stepOf(slot) > 0) entries.push([rows.arrivals + slot, -1]);
  return entries;
}

function addAllocation(model: LinearModel, problem: AllocationProblem, days: DayRows[]): void {
  const { slots, economics, limits } = problem;
  const fleetRow = addRows(model, 1, -Infinity, limits.maxFleet);
  const budgetRow = addRows(model, 1, -Infinity, limits.dailyBudget);
  for (const [station, most] of limits.maxSpaces.entries()) {
    const entries: Entry[] = [[budgetRow, economics.spaceCost[station]]];
    for (let step = 0; step < slots.layers; step++) {
      for (const rows of days) entries.push([rows.spaces + slots.at(station, step), -1]);
    }
    addColumn(model, -economics.spaceCost[station], [limits.minSpaces[station], most], entries);
  }
  for (const [station, most] of limits.maxCars.entries()) {
    const entries = days.flatMap((rows) => stockEntries(problem, rows, station));
    entries.push([fleetRow, 1], [budgetRow, economics.carCost]);
    addColumn(model, -economics.carCost, [limits.minCars[station], most], entries);
  }
}

function arrivalEntries({ slots }: AllocationProblem, rows: DayRows, slot: number): Entry[] {
  return slot === slots.outside ? [] : [[rows.arrivals + slot, 1]];
}

function addArc(model: LinearModel, problem: AllocationProblem, rows: DayRows, arc: Arc): void {
  const entries = arrivalEntries(problem, rows, arc.to);
  entries.push([rows.departures + arc.from, -1]);
  addColumn(model, arc.gain / problem.days.length, [0, arc.capacity], entries);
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
 * The mixed-integer model; undefined if it is too large, or was stopped. Only spaces and cars are
 * marked as whole: with whole demand, the best flows for them are whole already.
 */
export function formulate(
  problem: AllocationProblem,
  { keepsRelocation = () => true, useHubs = false, maxColumns = Infinity }: Reductions = {},
  shouldStop: () => boolean = () => false,
): LinearModel | undefined {
  const { slots, economics, days } = problem;
  const model = createLinearModel(2 * slots.stationCount);
  const dayRows = days.map(() => ({
    arrivals: addRows(model, slots.count, 0, 0),
    departures: addRows(model, slots.count, 0, 0),
    spaces: addRows(model, slots.count, -Infinity, 0),
  }));
  addAllocation(model, problem, dayRows);
  for (const [day, rows] of dayRows.entries()) {
    for (let slot = slots.stationCount; slot < slots.count; slot++) {
      addColumn(model, 0, [0, Infinity], stockEntries(problem, rows, slot));
    }
    for (const arc of fixedArcs(slots, economics, days[day])) addArc(model, problem, rows, arc);
    for (let step = 0; step < slots.layers; step++) {
      if (shouldStop() || model.gain.length > maxColumns) return undefined;
      const hub = useHubs ? hubStations(slots.network, step) : new Set<number>();
      if (hub.size > 0) addHub(model, problem, rows, step, hub);
      for (const arc of relocationsOutside(problem, step, hub)) {
        if (keepsRelocation(day, arc)) addArc(model, problem, rows, arc);
      }
    }
  }
  return model;
}
