import type { DemandRow, Scenario } from './scenario.ts';

/** A row with this many trips. Those added to a timed order get no time, or all would book at once. */
export function rowsWithTrips(row: DemandRow, trips: number): DemandRow[] {
  const { at, ...untimed } = row;
  if (at === undefined || trips <= row.trips) return [{ ...row, trips }];
  return [row, { ...untimed, trips: trips - row.trips }];
}

/** The demand and every observed day, multiplied by `level`. */
export function atDemandLevel(scenario: Scenario, level: number): Scenario {
  const scale = (rows: DemandRow[]): DemandRow[] =>
    rows.flatMap((row) => rowsWithTrips(row, row.trips * level));
  const history = scenario.history?.map((day) => ({ ...day, demand: scale(day.demand) }));
  return { ...scenario, demand: scale(scenario.demand), ...(history && { history }) };
}

/** Adds up rows that differ in nothing but their number of trips. */
export function mergeRows(rows: DemandRow[]): DemandRow[] {
  const merged = new Map<string, DemandRow>();
  for (const row of rows) {
    const key = JSON.stringify([row.from, row.to, row.step, row.at, row.minutes, row.km]);
    const first = merged.get(key);
    merged.set(key, first ? { ...first, trips: first.trips + row.trips } : row);
  }
  return [...merged.values()];
}
