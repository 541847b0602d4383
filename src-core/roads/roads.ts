/** One OpenStreetMap extract to a scenario's distances and map. */
import { estimatedKm, hasPosition, type Position } from '../model/distance.ts';
import { badInput } from '../model/errors.ts';
import type { RoadRecord, StreetMap } from '../model/geography.ts';
import { roadStates, type RoadsInput, type Roads } from '../model/road-record.ts';
import { centreOf, projectionAround } from '../presentation/charts/projection.ts';
import { extentOf } from '../presentation/charts/street-shapes.ts';
import { readArea, type Area } from './area.ts';
import { shortestDrives } from './drives.ts';
import type { Bounds } from './elements.ts';
import { extractName, type Extract } from './extract.ts';
import { joinStations } from './joins.ts';
import { buildNetwork } from './network.ts';
import { drawStreetMap } from './street-map.ts';

/** Room around the stations for a drive that has to go round something. */
const MARGIN = { leastKm: 8, shareOfSpan: 0.3 };
/** About 100 m: an extract's last streets may run this far beyond its stated edge. */
const EDGE_DEGREES = 0.001;

/** It may throw, to cancel. */
export type OnProgress = (update: { phase: string; done: number }) => void;

function areaAround(stations: Position[]): (position: Position) => boolean {
  const { toPlane } = projectionAround(centreOf(stations));
  const [west, south, east, north] = extentOf(stations.map(toPlane));
  const span = Math.max(east - west, north - south);
  const margin = Math.max(MARGIN.leastKm, MARGIN.shareOfSpan * span);
  return (position) => {
    const { x, y } = toPlane(position);
    return x > west - margin && x < east + margin && y > south - margin && y < north + margin;
  };
}

function covers({ south, west, north, east }: Bounds, { lat, lon }: Position): boolean {
  const isBetween = (value: number, low: number, high: number): boolean =>
    value >= low - EDGE_DEGREES && value <= high + EDGE_DEGREES;
  // Bounds that cross the date line have their west beyond their east.
  return isBetween(lat, south, north) && (west > east || isBetween(lon, west, east));
}

function noRoads(extract: Extract): Error {
  return badInput(
    `${extractName(extract)} has no roads for cars. It may be cut short, or filtered for another use.`,
  );
}

function nothingJoined(extract: Extract, area: Area, stations: Position[]): Error {
  const bounds = area.declared ?? area.extent;
  const hasRoads = area.lines.some(({ traffic }) => traffic);
  const isCovered = stations.some((station) => covers(bounds, station));
  if (bounds.south > bounds.north || (isCovered && !hasRoads)) return noRoads(extract);
  const [south, north, west, east] = [bounds.south, bounds.north, bounds.west, bounds.east].map(
    (degrees) => degrees.toFixed(3),
  );
  return badInput(
    `No station is near a road of ${extractName(extract)}, which covers latitudes ${south} to ` +
      `${north} and longitudes ${west} to ${east}. The first station is at ` +
      `${stations[0].lat}, ${stations[0].lon}.`,
  );
}

/** What a pair keeps where no drive was found: its entry in the table, unless an end has moved. */
function fallbackKm(scenario: RoadsInput): (from: number, to: number) => number {
  const { stations, distanceKm, detourFactor } = scenario;
  const states = roadStates(scenario);
  return (from, to) =>
    distanceKm && states[from] !== 'moved' && states[to] !== 'moved'
      ? distanceKm[from][to]
      : estimatedKm(stations[from], stations[to], detourFactor);
}

/** The map of a whole extract, for a scenario that has no stations yet. */
export function readStreetMap(extract: Extract, progress: OnProgress = () => {}): StreetMap {
  const phase = `Reading ${extractName(extract)}`;
  const everywhere = (): boolean => true;
  const area = readArea(extract, everywhere, (done) => progress({ phase, done: 0.8 * done }));
  if (!area.lines.some(({ traffic }) => traffic)) throw noRoads(extract);
  progress({ phase: 'Drawing the map', done: 0.8 });
  return drawStreetMap(area, []);
}

/** The fields that an extract gives a scenario. */
export function measureRoads(
  scenario: RoadsInput,
  extract: Extract,
  progress: OnProgress = () => {},
): Roads {
  const source = extractName(extract);
  const placed = scenario.stations.filter(hasPosition);
  if (placed.length === 0) {
    throw badInput('No station has coordinates. Give them lat and lon to find them on the roads.');
  }
  const area = readArea(extract, areaAround(placed), (done) =>
    progress({ phase: `Reading ${source}`, done: 0.5 * done }),
  );

  progress({ phase: 'Joining the stations to the roads', done: 0.5 });
  const network = buildNetwork(area);
  const inside = placed.filter((station) => !area.declared || covers(area.declared, station));
  const joined = joinStations(inside, network, area.nodes).flatMap((join, index) =>
    join ? { join, station: inside[index] } : [],
  );
  if (joined.length === 0) throw nothingJoined(extract, area, placed);
  const joins = joined.map(({ join }) => join);
  const drives = shortestDrives(joins, network, (done) =>
    progress({ phase: 'Finding the shortest drives', done: 0.55 + 0.35 * done }),
  );

  const rowOf = new Map(joined.map(({ station }, row) => [station.id, row]));
  const keptKm = fallbackKm(scenario);
  const distanceKm = scenario.stations.map((origin, from) =>
    scenario.stations.map((destination, to) => {
      const [row, column] = [rowOf.get(origin.id), rowOf.get(destination.id)];
      if (row === undefined || column === undefined) return keptKm(from, to);
      return Math.round(drives[row][column] * 1000) / 1000;
    }),
  );
  const stations: RoadRecord['stations'] = placed.map(({ id, lat, lon }) => {
    const cause = covers(area.declared ?? area.extent, { lat, lon }) ? 'far' : 'outside';
    return { id, lat, lon, status: rowOf.has(id) ? 'joined' : cause };
  });

  progress({ phase: 'Drawing the map', done: 0.9 });
  return { distanceKm, roads: { source, stations }, map: drawStreetMap(area, placed) };
}
