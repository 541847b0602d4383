import { sum } from '../../model/numbers.ts';
import { wasStopped } from '../../model/result.ts';
import type { Sweep, SweepPoint } from '../../model/sweep/sweep.ts';
import { formatFigure } from '../format.ts';
import { roundedCount } from '../phrases.ts';
import { CITY_NOTE, CITY_VIEW, cityMeasures, zoneMeasures } from '../simulation/city.ts';
import type { CityMeasure } from '../simulation/city.ts';
import type { Table } from '../table.ts';
import { axisValue, pointLabel, sweepOperators } from './labels.ts';
import { axisColumns } from './table.ts';

/** A smaller change in trips, as a share, is within what another seed would give. */
const LEAST_LIFT = 0.01;

const CUT_SHORT =
  'A search that is cut short may miss the stations that pay the leader to hold, and so understate ' +
  'what a limit does.';

/** None until a point has been simulated. */
export function sweepCityTables(sweep: Sweep): Table[] {
  const summaries = sweep.points.flatMap((point) => point.simulated ?? []);
  if (summaries.length === 0) return [];
  const table = (title: string, measures: CityMeasure[]): Table => ({
    title,
    note: CITY_NOTE,
    columns: [...axisColumns(sweep), ...measures.map(({ label, unit }) => ({ label, unit }))],
    rows: sweep.points.map(({ values, simulated }) => [
      ...values,
      ...measures.map(({ of }) => (simulated && of(simulated)) ?? ''),
    ]),
  });
  const byZone = zoneMeasures(summaries);
  return [
    table(CITY_VIEW, cityMeasures(sweepOperators(sweep))),
    ...(byZone.length > 0 ? [table('Service by zone', byZone)] : []),
  ];
}

/** Sets the limit that serves most against the loosest one of these points. */
function limitEffect(
  points: SweepPoint[],
  position: number,
  servedAt: (point: SweepPoint) => number[] | undefined,
): string | undefined {
  const known = points.flatMap((point) => {
    const served = servedAt(point);
    return served ? { limit: point.values[position], trips: sum(served) } : [];
  });
  if (known.length < 2) return undefined;
  const loosest = known[known.length - 1];
  const best = known.slice(0, -1).reduce((most, own) => (own.trips >= most.trips ? own : most));
  const trips = (own: typeof best): string => formatFigure(roundedCount(own.trips), 'count');
  const limit = (own: typeof best): string =>
    own.limit >= 1
      ? 'no limit'
      : `a limit of ${axisValue({ parameter: 'maxSpaceShare' }, own.limit)}`;
  const today = `${trips(loosest)} a day with ${limit(loosest)}`;
  return best.trips > loosest.trips * (1 + LEAST_LIFT)
    ? `${limit(best)} lifts the trips served to ${trips(best)}, from ${today}.`
    : `no tighter limit lifts the trips served by over 1%: they are ${today}, and at most ` +
        `${trips(best)} with ${limit(best)}.`;
}

/** What a limit on each operator's share of a station does for travellers, where that is swept. */
export function shareLimitSentences({ scenario, spec, points }: Sweep): string[] {
  const position = spec.axes.findIndex(({ parameter }) => parameter === 'maxSpaceShare');
  if (position < 0) return [];
  const otherAxes = spec.axes.toSpliced(position, 1);
  const otherValues = ({ values }: SweepPoint): number[] => values.toSpliced(position, 1);
  const curves = [...Map.groupBy(points, (point) => otherValues(point).join()).values()];
  // Of a grid, the two ends of the other parameter say enough.
  const effects = [...new Set([curves[0], curves[curves.length - 1]])].flatMap((curve) => {
    const label = pointLabel(scenario, otherAxes, otherValues(curve[0]));
    const where = label && ` at ${label}`;
    const simulated = limitEffect(curve, position, (point) => point.simulated?.served);
    // A plan for operation is not the step model's best, so its idealised trips compare nothing.
    const idealised =
      spec.request.planFor !== 'operation' &&
      limitEffect(curve, position, (point) => point.figures?.served);
    return [
      ...(simulated ? [`On simulated days${where}, ${simulated}`] : []),
      ...(idealised ? [`On the step model’s idealised day${where}, ${idealised}`] : []),
    ];
  });
  const wasCutShort = points.some(({ figures }) => figures && wasStopped(figures.status));
  return effects.length > 0 && wasCutShort ? [...effects, CUT_SHORT] : effects;
}
