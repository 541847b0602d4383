import { greatCircleKm } from '../../model/distance.ts';
import { formatCount } from '../../presentation/format.ts';
import { quoted, someOf, type ImportContext } from '../context.ts';
import { quantile } from '../statistics.ts';
import { looseId } from '../values/cells.ts';
import {
  describeStation,
  looseName,
  SAME_STATION_KM,
  type Candidate,
  type TripShare,
} from './candidate.ts';
import { isBare, sightingsOf, usualPosition, type Place } from './places.ts';
import { centreOf } from './position-reader.ts';

/** Positions of one id that are nearer than this are rounded or measured anew, not moved. */
const MOVED_KM = 0.05;
const FAR = { km: 100, timesUsual: 10 };

interface Doubt {
  message: string;
  stations: Candidate[];
}

/** Warns of what looks wrong with the stations that the rows name. */
export function warnOfStations(
  candidates: Candidate[],
  tripShare: TripShare,
  context: ImportContext,
): void {
  const named = candidates.filter(({ places }) => places.some((place) => !isBare(place)));
  const hasList = candidates.some(({ isListed }) => isListed);
  const namesakes = Map.groupBy(candidates, ({ name }) => looseName(name));
  const isAmbiguous = ({ id, name, position, isListed }: Candidate): boolean =>
    !isListed && !position && id === name && (namesakes.get(looseName(name))?.length ?? 0) > 2;
  const doubts = [
    ...(hasList ? absentFromList(named.filter((station) => !isAmbiguous(station))) : []),
    listing(
      named.filter(isAmbiguous),
      () => 'Several stations have each of these names, and no id tells them apart',
    ),
    renumbered(named),
    listing(
      named.filter(({ reusedId }) => reusedId),
      () =>
        "These stations have another's id in the files, but a name or a place of their own, so they were kept apart",
    ),
    movedIds(named),
    mergedIds(named),
    twinIds(candidates),
    listing(
      named.filter(({ id }) => /^\d([.,]\d+)?E\+\d+$/i.test(id)),
      () => 'A spreadsheet has shortened long ids, so that several stations may share one',
    ),
  ];
  warnOf(doubts, tripShare, context);
}

/** Warns of what looks wrong with the stations that enter the scenario. */
export function warnOfChosenStations(
  stations: Candidate[],
  tripShare: TripShare,
  context: ImportContext,
): void {
  warnOf([duplicates(stations), farStations(stations)], tripShare, context);
}

function warnOf(doubts: Doubt[], tripShare: TripShare, { warn }: ImportContext): void {
  for (const { message, stations } of doubts) {
    if (stations.length > 0) warn(message, undefined, tripShare(stations));
  }
}

function listing(
  stations: Candidate[],
  introduction: (count: number) => string,
  examples = stations.map(describeStation),
): Doubt {
  return { stations, message: `${introduction(stations.length)}: ${someOf(examples)}.` };
}

function absentFromList(named: Candidate[]): Doubt[] {
  const absent = named.filter(({ isListed }) => !isListed);
  return [
    listing(
      absent.filter(({ position }) => position),
      (count) =>
        `${formatCount(count, 'station')} not in the station list took the position in the orders`,
    ),
    listing(
      absent.filter(({ position }) => !position),
      (count) =>
        `The station list lacks ${formatCount(count, 'station')} that the other files give no position for`,
    ),
  ];
}

function renumbered(named: Candidate[]): Doubt {
  const otherId = (station: Candidate): Place | undefined =>
    station.places.find(
      ({ id }) =>
        id !== '' &&
        looseId(id) !== looseId(station.reusedId ?? station.id) &&
        looseName(id) !== looseName(station.name),
    );
  const stations = named.filter(otherId);
  const examples = stations.map((station) => {
    const place = otherId(station);
    return `${describeStation(station)} is ${quoted(place?.id ?? '')} in ${place?.table?.name}`;
  });
  return listing(
    stations,
    (count) =>
      `The files number their stations differently, so ${formatCount(count, 'station was', 'stations were')} matched by name or place`,
    examples,
  );
}

function movedIds(named: Candidate[]): Doubt {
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
    moves.map(({ station }) => station),
    (count) =>
      `${formatCount(count, 'id is', 'ids are')} at several places, of which the listed or else the usual one counts`,
    examples,
  );
}

function mergedIds(named: Candidate[]): Doubt {
  const spellingsOf = ({ id, places }: Candidate): string[] => {
    const isTwin = (other: string): boolean =>
      other.toLowerCase() !== id.toLowerCase() && looseId(other) === looseId(id);
    const spellings = new Set(places.map((place) => place.id));
    return [...spellings].filter(isTwin).map((other) => `${quoted(other)} as ${quoted(id)}`);
  };
  return listing(
    named.filter((station) => spellingsOf(station).length > 0),
    () =>
      'A spreadsheet seems to have shortened or changed some ids, so these were read as one station',
    named.flatMap(spellingsOf),
  );
}

function twinIds(candidates: Candidate[]): Doubt {
  const twins = groupsOf(candidates, ({ id }) => looseId(id)).filter((group) =>
    group.some(({ places }) => places.length > 0),
  );
  return listing(
    twins.flat(),
    () => 'These ids were kept apart, though a spreadsheet may have shortened one into the other',
    twins.map((group) => group.map(({ id }) => quoted(id)).join(' and ')),
  );
}

function groupsOf(stations: Candidate[], keyOf: (station: Candidate) => string): Candidate[][] {
  return [...Map.groupBy(stations, keyOf).values()].filter((group) => group.length > 1);
}

function duplicates(stations: Candidate[]): Doubt {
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
    groups.flat(),
    () => 'These may be duplicate stations, with one name or position under several ids',
    [...examples],
  );
}

function farStations(stations: Candidate[]): Doubt {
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
    far,
    () => `Check the position of stations over ${Math.round(reach)} km from the rest`,
  );
}
