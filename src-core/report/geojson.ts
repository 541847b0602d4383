import { hasPosition } from '../model/distance.ts';
import { operatorNames } from '../presentation/names.ts';
import { flowsAtStep, flowSteps, timedRelocations, type Flow } from '../presentation/run/flows.ts';
import { relocationCost } from '../presentation/run/relocation-table.ts';
import type { RunAnalysis } from '../presentation/run/analysis.ts';
import { serviceGrid } from '../presentation/run/service.ts';
import { relocationsByStation, stationTotals } from '../presentation/run/station-table.ts';
import { badInput } from '../model/errors.ts';
import { sum } from '../model/numbers.ts';
import type { Station } from '../model/scenario.ts';
import { OPERATOR_ROLES } from '../model/sweep/spec.ts';

/** Flat, since GIS tools show each property as a column. */
type Properties = Record<string, string | number>;

interface Feature {
  type: 'Feature';
  geometry: { type: 'Point' | 'LineString'; coordinates: number[] | number[][] } | null;
  properties: Properties;
}

const rounded = (value: number): number => Number(value.toFixed(6));

/** A point or a line. One that touches a station without coordinates has no geometry. */
function feature(stations: Station[], properties: Properties): Feature {
  const places = stations.filter(hasPosition).map(({ lon, lat }) => [lon, lat]);
  if (places.length < stations.length) return { type: 'Feature', geometry: null, properties };
  const geometry: Feature['geometry'] =
    places.length === 1
      ? { type: 'Point', coordinates: places[0] }
      : { type: 'LineString', coordinates: places };
  return { type: 'Feature', geometry, properties };
}

function stationFeatures(run: RunAnalysis): Feature[] {
  const { byStation } = serviceGrid(run);
  const moved = relocationsByStation(run);
  const [spaces, cars] = [stationTotals(run, 'spaces'), stationTotals(run, 'cars')];
  return run.scenario.stations.map((station, index) => {
    const { demand, served, lost } = byStation[index];
    const byOperator = run.result.plans.flatMap((plan, operator) => [
      [`${OPERATOR_ROLES[operator]}Spaces`, plan.spaces[index]],
      [`${OPERATOR_ROLES[operator]}Cars`, plan.cars[index]],
      [`${OPERATOR_ROLES[operator]}Served`, rounded(served[operator])],
    ]);
    return feature([station], {
      kind: 'station',
      run: run.name,
      id: station.id,
      name: station.name,
      capacity: station.capacity,
      spaces: spaces[index],
      cars: cars[index],
      demand: rounded(demand),
      served: rounded(sum(served)),
      lost: rounded(lost),
      movedOut: rounded(moved.out[index]),
      movedIn: rounded(moved.in[index]),
      ...Object.fromEntries(byOperator),
    });
  });
}

function flowFeature(run: RunAnalysis, kind: string, flow: Flow, more: Properties = {}): Feature {
  const [from, to] = [flow.from, flow.to].map((index) => run.scenario.stations[index]);
  return feature([from, to], {
    kind,
    run: run.name,
    operator: operatorNames(run.scenario)[flow.operator],
    from: from.id,
    to: to.id,
    count: rounded(flow.count),
    km: rounded(run.network.km[flow.from][flow.to]),
    ...more,
  });
}

function planFeatures(run: RunAnalysis): Feature[] {
  if (!run.scenario.stations.some(hasPosition)) {
    throw badInput(
      `GeoJSON needs coordinates, and the stations of "${run.scenario.name}" have none. ` +
        'Give them a latitude and a longitude, or choose another format.',
    );
  }
  const times = flowSteps(run);
  const relocations = timedRelocations(run).map((flow) => {
    const cost = rounded(relocationCost(run, flow));
    return flowFeature(run, 'relocation', flow, {
      step: flow.step,
      leaves: times[flow.step],
      cost,
    });
  });
  // A round trip has no line to draw. It counts among its station's trips.
  const routes = flowsAtStep(run).trips.filter(({ from, to }) => from !== to);
  const trips = routes.map((flow) => flowFeature(run, 'trips', flow));
  return [...stationFeatures(run), ...relocations, ...trips];
}

/** Stations as points; relocations, and each route's trips of the day, as straight lines. */
export function writeGeoJson(runs: RunAnalysis[]): string {
  const features = runs.flatMap(planFeatures).map((entry) => JSON.stringify(entry));
  return `{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`;
}
