/** Says which of a scenario's inputs are estimates, wherever its figures are shown. */
import { greatCircleKm, hasPosition } from '../model/distance.ts';
import { MAX_JOIN_KM, roadStates, type RoadsInput, type RoadState } from '../model/road-record.ts';
import type { Scenario } from '../model/scenario.ts';
import { formatCount } from './format.ts';
import { stationNames } from './names.ts';
import { formatValue } from './table.ts';

const MOST_NAMES = 8;
const LIST = new Intl.ListFormat('en-GB');

const CAVEATS: Record<Exclude<RoadState, 'joined'>, string> = {
  moved: 'Moved since the roads were measured, with stale distances',
  added: 'Added since the roads were measured, with estimated distances',
  outside: 'Outside the extract, with estimated distances',
  far: `Over ${MAX_JOIN_KM * 1000} m from the connected roads, with estimated distances`,
  unplaced: 'Without coordinates, and so not measured by road',
};

/** Names the stations whose distances are not, or no longer, those of the roads. */
export function distanceCaveats(scenario: RoadsInput, mostNames = MOST_NAMES): string[] {
  const states = roadStates(scenario);
  const names = stationNames(scenario);
  return Object.entries(CAVEATS).flatMap(([state, caveat]) => {
    const all = names.filter((_, station) => states[station] === state);
    const rest = all.length > mostNames ? [`${all.length - mostNames} more`] : [];
    return all.length > 0
      ? `${caveat}: ${LIST.format([...all.slice(0, mostNames), ...rest])}.`
      : [];
  });
}

/** Where a table of distances came from. */
export function describeDistances(scenario: RoadsInput): string {
  if (!scenario.roads) return 'From a table';
  const others = roadStates(scenario).filter((state) => state !== 'joined').length;
  const exception = others > 0 ? `, but for ${formatCount(others, 'station')}` : '';
  return `By road, from ${scenario.roads.source}${exception}`;
}

/** The median of road over straight line among the measured pairs, or null without any. */
export function medianDetour(scenario: RoadsInput): number | null {
  const { stations, distanceKm = [] } = scenario;
  const states = roadStates(scenario);
  const joined = stations.flatMap((station, index) =>
    states[index] === 'joined' && hasPosition(station) ? { station, index } : [],
  );
  const detours = joined.flatMap((from) =>
    joined.map((to) => distanceKm[from.index][to.index] / greatCircleKm(from.station, to.station)),
  );
  const sorted = Float64Array.from(detours.filter(Number.isFinite)).sort();
  return sorted[sorted.length >> 1] ?? null;
}

export function describeRoads(scenario: RoadsInput): string {
  const joined = roadStates(scenario).filter((state) => state === 'joined').length;
  const all = formatCount(scenario.stations.length, 'station');
  const detour = medianDetour(scenario);
  const typical = detour ? ` They are typically ${detour.toFixed(2)} times the straight line.` : '';
  return `Measured the drives between ${joined} of ${all}.${typical}`;
}

/** Undefined where the demand is not marked as an estimate. */
export function demandCaveat({ demandEstimate }: Scenario): string | undefined {
  if (!demandEstimate) return undefined;
  const origin =
    demandEstimate.method === 'gravity'
      ? 'from residents and jobs, by a gravity model'
      : `taken as ${formatValue(demandEstimate.share * 100, 'plain')}% of the trips in ${demandEstimate.source}`;
  return `Demand is an estimate, ${origin}. No such trips were observed, so every figure that rests on it is uncertain.`;
}

export const HISTORY_OUTLASTS_ESTIMATE =
  'The scenario has observed days, which forecasts still use in place of the estimate.';

/** What a reader of any result must know about its inputs. */
export function inputCaveats(scenario: Scenario): string[] {
  return [demandCaveat(scenario) ?? [], distanceCaveats(scenario)].flat();
}
