import { indexOfStation } from '../../model/network.ts';
import { TOLERANCE } from '../../model/numbers.ts';
import { stepClocks } from '../periods.ts';
import type { RunAnalysis } from './analysis.ts';

/** Cars a day that one operator sends from one station to another, all by index. */
export interface Flow {
  operator: number;
  from: number;
  to: number;
  count: number;
}

export interface TimedFlow extends Flow {
  step: number;
}

/** Each list is in falling order of `count`. */
export interface StepFlows {
  trips: Flow[];
  relocations: Flow[];
}

/** Expected flows leave many relocations too rare to matter: these would all read as 0.00. */
export function isNoticeable({ count }: Flow): boolean {
  return count >= 0.005;
}

/** A label for each step in which cars can leave. */
export function flowSteps({ scenario }: RunAnalysis): string[] {
  const clocks = stepClocks(scenario.time).slice(0, -1);
  return scenario.closing === 'restore' ? [...clocks, 'Overnight'] : clocks;
}

function merge<Kind extends Flow>(flows: Kind[], keyOf: (flow: Kind) => string): Kind[] {
  const merged = new Map<string, Kind>();
  for (const flow of flows) {
    const key = keyOf(flow);
    merged.set(key, { ...flow, count: flow.count + (merged.get(key)?.count ?? 0) });
  }
  return [...merged.values()].filter(({ count }) => count > TOLERANCE);
}

const routeOf = ({ operator, from, to }: Flow): string => `${operator} ${from} ${to}`;

/** Adds up the flows of each operator and pair of stations, largest first. */
function mergeRoutes(flows: Flow[]): Flow[] {
  const routes = flows.map(({ operator, from, to, count }) => ({ operator, from, to, count }));
  return merge(routes, routeOf).sort((one, other) => other.count - one.count);
}

/** Every relocation in order of time, as a mean over the planned days. */
export function timedRelocations({ days, network }: RunAnalysis): TimedFlow[] {
  const flows = days.flatMap((ownDays, operator) =>
    ownDays
      .flatMap((day) => day.relocations)
      .map(({ from, to, step, count }) => ({
        operator,
        from: indexOfStation(network, from),
        to: indexOfStation(network, to),
        step,
        count: count / ownDays.length,
      })),
  );
  return merge(flows, (flow) => `${routeOf(flow)} ${flow.step}`).sort(
    (one, other) => one.step - other.step || one.operator - other.operator || one.from - other.from,
  );
}

/** What leaves in one step, or in the whole day where `step` is left out. */
export function flowsAtStep(analysis: RunAnalysis, step?: number): StepFlows {
  const isDue = (flow: { step: number }): boolean => step === undefined || flow.step === step;
  const trips: Flow[] = [];
  for (const [operator, ownDays] of analysis.days.entries()) {
    for (const day of ownDays) {
      day.trips.forEach((trip, row) => {
        const count = day.served[row] / ownDays.length;
        if (count > 0 && isDue(trip)) trips.push({ operator, from: trip.from, to: trip.to, count });
      });
    }
  }
  return {
    trips: mergeRoutes(trips),
    relocations: mergeRoutes(timedRelocations(analysis).filter(isNoticeable).filter(isDue)),
  };
}
