import { formatFigure } from '../../../src-core/presentation/format.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import { totalTrips, type Scenario } from '../../../src-core/model/scenario.ts';

const MEASURES: Record<string, (scenario: Scenario) => number> = {
  Stations: ({ stations }) => stations.length,
  'Demand rows': ({ demand }) => demand.length,
  'Trips a day': ({ demand }) => totalTrips(demand),
  'Observed trips': ({ history = [] }) => sum(history.map((day) => totalTrips(day.demand))),
  Pins: ({ operators }) => sum(operators.map(({ pins = [] }) => pins.length)),
};

/** What an edit adds or takes away, so that no loss of demand or pins goes unseen. */
export function describeChange(before: Scenario, after: Scenario): string {
  const changes = Object.entries(MEASURES).flatMap(([label, measure]) => {
    const [from, to] = [before, after].map((state) => formatFigure(measure(state), 'count'));
    return from === to ? [] : `${label}: ${from} → ${to}.`;
  });
  return changes.join(' ') || 'The number of stations and trips stays the same.';
}
