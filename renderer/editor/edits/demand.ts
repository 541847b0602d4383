import { rowsWithTrips } from '../../../src-core/model/demand-rows.ts';
import { TOLERANCE } from '../../../src-core/model/numbers.ts';
import { isWholeDemand, type DemandRow, type Scenario } from '../../../src-core/model/scenario.ts';
import { tidyNumber } from '../../ui/typed-number.ts';
import { patched } from './patch.ts';

/** Picks demand rows. A field that is left out picks all. */
export type DemandFilter = Partial<Pick<DemandRow, 'from' | 'to' | 'step'>>;

export function matchesFilter(row: DemandRow, { from, to, step }: DemandFilter): boolean {
  const matches = <T>(wanted: T | undefined, value: T): boolean => (wanted ?? value) === value;
  return matches(from, row.from) && matches(to, row.to) && matches(step, row.step);
}

/** Changes the planned demand and every observed day alike. */
export function mapAllDemand(
  scenario: Scenario,
  change: (rows: DemandRow[]) => DemandRow[],
): Scenario {
  return patched(scenario, {
    demand: change(scenario.demand),
    history: scenario.history?.map((day) => ({ ...day, demand: change(day.demand) })),
  });
}

/** Rounds a series of amounts, carrying each remainder on, so that their total is kept. */
function createRounder(): (amount: number) => number {
  let owed = 0;
  return (amount) => {
    const whole = Math.max(0, Math.floor(amount + owed + 0.5 + TOLERANCE));
    owed += amount - whole;
    return whole;
  };
}

export interface Scaling {
  factor: number;
  filter: DemandFilter;
  wholeTrips: boolean;
  /** Also scales the observed days, each in whole trips if it has whole trips. */
  withHistory: boolean;
}

function scaleRows(
  rows: DemandRow[],
  { factor, filter, wholeTrips }: Omit<Scaling, 'withHistory'>,
): DemandRow[] {
  const round = wholeTrips ? createRounder() : tidyNumber;
  return rows.flatMap((row) => {
    if (!matchesFilter(row, filter)) return row;
    const trips = round(row.trips * factor);
    return trips > 0 ? rowsWithTrips(row, trips) : [];
  });
}

export function scaleDemand(scenario: Scenario, scaling: Scaling): Scenario {
  const demand = scaleRows(scenario.demand, scaling);
  if (!scaling.withHistory || !scenario.history) return { ...scenario, demand };
  const history = scenario.history.map((day) => ({
    ...day,
    demand: scaleRows(day.demand, { ...scaling, wholeTrips: isWholeDemand(day.demand) }),
  }));
  return { ...scenario, demand, history };
}
