import { greatCircleKm } from '../../model/distance.ts';
import { formatCount } from '../../presentation/format.ts';
import { quoted, someOf, type ImportContext } from '../context.ts';
import { quantile, shareOf } from '../statistics.ts';
import { looseId } from '../values/cells.ts';
import { describeStation, looseName, SAME_STATION_KM, type Candidate } from './candidate.ts';
import { isBare, sightingsOf, usualPosition } from './places.ts';
import { centreOf } from './position-reader.ts';

/** Positions of one id that are nearer than this are rounded, not moved. */
const MOVED_KM = 0.005;
const FAR = { km: 100, timesUsual: 10 };

/** Warns of what looks wrong with the stations that the rows name. */
export function warnOfStations(candidates: Candidate[], context: ImportContext): void {
  const named = candidates.filter(({ places }) => places.some((place) => !isBare(place)));
  const hasList = candidates.some(({ isListed }) => isListed);
  const namesakes = Map.groupBy(candidates, ({ name }) => looseName(name));
  const isAmbiguous = ({ id, name, position, isListed }: Candidate): boolean =>
    !isListed && !position && id === name && (namesakes.get(looseName(name))?.length ?? 0) > 2;
  const messages = [
    hasList && absentFromList(named.filter((station) => !isAmbiguous(station))),
    listing(
      named.filter(isAmbiguous).map(describeStation),
      () => 'Several stations have each of these names, and no id tells them apart',
    ),
    mismatchedNames(named, candidates),
    movedIds(named),
    mergedIds(named),
    twinIds(candidates),
    roundedIds(named),
  ];
  for (const message of messages) if (message) context.warn(message);
}

/** Warns of what looks wrong with the stations that enter the scenario. */
export function warnOfChosenStations(stations: Candidate[], context: ImportContext): void {
  for (const message of [duplicates(stations), farStations(stations)])
    if (message) context.warn(message);
}

function listing(items: string[], introduction: (count: number) => string): string | undefined {
  return items.length > 0 ? `${introduction(items.length)}: ${someOf(items)}.` : undefined;
}

function absentFromList(named: Candidate[]): string | undefined {
  const absent = named.filter(({ isListed }) => !isListed);
  const placed = absent.filter(({ position }) => position);
  const unplaced = absent.filter(({ position }) => !position);
  const sentences = [
    listing(
      placed.map(describeStation),
      (count) =>
        `${formatCount(count, 'station')} not in the station list took the position in the orders`,
    ),
    listing(
      unplaced.map(describeStation),
      (count) =>
        `The station list lacks ${formatCount(count, 'station')} that the other files give no position for`,
    ),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Two numberings can overlap by chance, which would put every trip at a wrong station. */
function mismatchedNames(named: Candidate[], candidates: Candidate[]): string | undefined {
  const listedNames = new Set(
    candidates.filter(({ isListed }) => isListed).map(({ name }) => looseName(name)),
  );
  const listed = named.filter(({ isListed }) => isListed);
  const isCalledAnother = ({ name, places }: Candidate): boolean =>
    places.every(
      (place) =>
        looseName(place.name) !== looseName(name) && listedNames.has(looseName(place.name)),
    );
  if (shareOf(listed, isCalledAnother) < 0.3) return undefined;
  const examples = listed
    .filter(isCalledAnother)
    .map((station) => `${describeStation(station)} is ${quoted(station.places[0].name)}`);
  return listing(
    examples,
    () =>
      'The list and the trips seem to number their stations differently. Leave out the id columns to match by name. In the trips',
  );
}

function movedIds(named: Candidate[]): string | undefined {
  const moves = named.flatMap((station) => {
    const usual = usualPosition(station.places);
    if (!usual || !station.position) return [];
    const spread = Math.max(
      ...sightingsOf(station.places).map((seen) => greatCircleKm(seen, usual)),
    );
    const fromList = greatCircleKm(station.position, usual);
    const km = Math.max(spread, fromList > SAME_STATION_KM ? fromList : 0);
    return km > MOVED_KM ? [{ station, km }] : [];
  });
  const examples = moves
    .sort((a, b) => b.km - a.km)
    .map(
      ({ station, km }) =>
        `${describeStation(station)} ${Math.round(km * 1000).toLocaleString('en-US')} m apart`,
    );
  return listing(
    examples,
    (count) =>
      `${formatCount(count, 'id is', 'ids are')} at several places, of which the listed or else the usual one counts`,
  );
}

function mergedIds(named: Candidate[]): string | undefined {
  const examples = named.flatMap(({ id, places }) => {
    const spellings = new Set(places.map((place) => place.id));
    const isTwin = (other: string): boolean =>
      other.toLowerCase() !== id.toLowerCase() && looseId(other) === looseId(id);
    return [...spellings].filter(isTwin).map((other) => `${quoted(other)} as ${quoted(id)}`);
  });
  return listing(
    examples,
    () =>
      'A spreadsheet seems to have shortened or changed some ids, so these were read as one station',
  );
}

function twinIds(candidates: Candidate[]): string | undefined {
  const twins = groupsOf(candidates, ({ id }) => looseId(id)).filter((group) =>
    group.some(({ places }) => places.length > 0),
  );
  const examples = twins.map((group) => group.map(({ id }) => quoted(id)).join(' and '));
  return listing(
    examples,
    () => 'These ids were kept apart, though a spreadsheet may have shortened one into the other',
  );
}

function roundedIds(named: Candidate[]): string | undefined {
  const rounded = named.filter(({ id }) => /^\d([.,]\d+)?E\+\d+$/i.test(id));
  return listing(
    rounded.map(describeStation),
    () => 'A spreadsheet has shortened long ids, so that several stations may share one',
  );
}

function groupsOf(stations: Candidate[], keyOf: (station: Candidate) => string): Candidate[][] {
  return [...Map.groupBy(stations, keyOf).values()].filter((group) => group.length > 1);
}

function duplicates(stations: Candidate[]): string | undefined {
  const placed = stations.filter(({ position }) => position);
  const groups = [
    ...groupsOf(stations, ({ name }) => looseName(name)),
    ...groupsOf(
      placed,
      ({ position }) => `${position?.lat.toFixed(5)} ${position?.lon.toFixed(5)}`,
    ),
  ];
  const examples = new Set(groups.map((group) => someOf(group.map(describeStation), 2, ' = ')));
  return listing(
    [...examples],
    () => 'These may be duplicate stations, with one name or position under several ids',
  );
}

function farStations(stations: Candidate[]): string | undefined {
  const positions = stations.flatMap(({ position }) => position ?? []);
  const centre = centreOf(positions);
  const usual = quantile(
    positions.map((position) => greatCircleKm(position, centre)),
    0.6,
  );
  const reach = Math.max(FAR.km, FAR.timesUsual * usual);
  const far = stations.filter(
    ({ position }) => position && greatCircleKm(position, centre) > reach,
  );
  return listing(
    far.map(describeStation),
    () => `Check the position of stations over ${Math.round(reach)} km from the rest`,
  );
}
