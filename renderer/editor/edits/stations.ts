import type { StationLayout } from '../../../src-core/presentation/charts/projection.ts';
import type { Position } from '../../../src-core/model/distance.ts';
import { badInput } from '../../../src-core/model/errors.ts';
import { mean } from '../../../src-core/model/numbers.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import { MAX_STATIONS, type Scenario, type Station } from '../../../src-core/model/scenario.ts';
import { mapAllDemand } from './demand.ts';
import { extendMatrix } from './distances.ts';
import { patched, patchRows, withoutRows, type RowChange } from './patch.ts';

const USUAL_CAPACITY = 20;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Points every reference to a station at its new id, and drops those that map to none. */
function mapReferences(scenario: Scenario, newId: (id: string) => string | undefined): Scenario {
  const operators = scenario.operators.map((operator) => {
    const pins = operator.pins?.flatMap((pin) => {
      const station = newId(pin.station);
      return station === undefined ? [] : { ...pin, station };
    });
    return patched(operator, { pins: pins?.length ? pins : undefined });
  });
  const roads = scenario.roads && {
    ...scenario.roads,
    stations: scenario.roads.stations.flatMap((measured) => {
      const id = newId(measured.id);
      return id === undefined ? [] : { ...measured, id };
    }),
  };
  return mapAllDemand(patched(scenario, { operators, roads }), (rows) =>
    rows.flatMap((row) => {
      const [from, to] = [newId(row.from), newId(row.to)];
      if (from === undefined || to === undefined) return [];
      return from === row.from && to === row.to ? row : { ...row, from, to };
    }),
  );
}

/** Makes stations with an id that neither the scenario nor the pending changes use. */
function createStationMaker(
  stations: Station[],
  changes: RowChange<Station>[],
): (values: Partial<Station>) => Station {
  const taken = new Set([...stations, ...changes.map(({ values }) => values)].map(({ id }) => id));
  const capacity = stations.at(-1)?.capacity ?? USUAL_CAPACITY;
  let number = stations.length;
  return ({ id }) => {
    if (id !== undefined) return { id, name: id, capacity };
    do number++;
    while (taken.has(`S${number}`));
    return { id: `S${number}`, name: `Station ${number}`, capacity };
  };
}

/** A shared id would leave no way to tell whose demand and pins are whose. */
function requireDistinctIds(stations: Station[]): void {
  const seen = new Set<string>();
  for (const { id } of stations) {
    if (seen.has(id)) throw badInput(`Two stations cannot share the ID “${id}”.`);
    seen.add(id);
  }
}

/** Changes and adds stations. Demand, history, pins and distances follow. */
export function writeStations(scenario: Scenario, changes: RowChange<Station>[]): Scenario {
  const before = scenario.stations;
  const stations = patchRows(before, changes, createStationMaker(before, changes));
  if (stations.length > MAX_STATIONS) {
    throw badInput(`A scenario can have at most ${formatCount(MAX_STATIONS, 'station')}.`);
  }
  requireDistinctIds(stations);

  const next = { ...scenario, stations };
  if (next.distanceKm) next.distanceKm = extendMatrix(next.distanceKm, next);
  const newIds = new Map(before.map(({ id }, index) => [id, stations[index].id]));
  const isRenamed = [...newIds].some(([id, newId]) => id !== newId);
  return isRenamed ? mapReferences(next, (id) => newIds.get(id) ?? id) : next;
}

/** A spot among the stations for a new one to start from, different for each that is added. */
export function freePosition({ points, projection }: StationLayout): Position | undefined {
  const [x, y] = [mean(points.map((point) => point.x)), mean(points.map((point) => point.y))];
  const reach = Math.max(1, ...points.map((point) => Math.hypot(point.x - x, point.y - y))) / 2;
  const angle = points.length * GOLDEN_ANGLE;
  const spot = projection?.toPosition({
    x: x + reach * Math.cos(angle),
    y: y + reach * Math.sin(angle),
  });
  return spot && { lat: Number(spot.lat.toFixed(4)), lon: Number(spot.lon.toFixed(4)) };
}

export function addStation(scenario: Scenario, values: Partial<Station>): Scenario {
  return writeStations(scenario, [{ index: scenario.stations.length, values }]);
}

/** Their demand, history, pins and distances go with them. */
export function removeStations(scenario: Scenario, indexes: number[]): Scenario {
  const stations = withoutRows(scenario.stations, indexes);
  if (stations.length === 0) {
    throw badInput('A scenario needs at least one station. Add the new ones first.');
  }
  const gone = new Set(indexes.map((index) => scenario.stations[index].id));
  const distanceKm =
    scenario.distanceKm &&
    withoutRows(scenario.distanceKm, indexes).map((row) => withoutRows(row, indexes));
  const next = patched(scenario, { stations, distanceKm });
  return mapReferences(next, (id) => (gone.has(id) ? undefined : id));
}
