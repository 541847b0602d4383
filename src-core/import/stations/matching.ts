import { greatCircleKm } from '../../model/distance.ts';
import { addTo, bestBy, shareOf } from '../statistics.ts';
import { looseId } from '../values/cells.ts';
import { swapped } from '../values/coordinates.ts';
import { SAME_STATION_KM, type Candidate } from './candidate.ts';
import { Nearby } from './nearby.ts';
import { isBare, usualPosition, type Place } from './places.ts';
import { kmApart, Register, whereIs } from './register.ts';

/** With this share of its known stations under other ids, a table numbers them in its own way. */
const OWN_NUMBERING = 0.3;
/** A station may be moved round a corner, but not this far. */
const ELSEWHERE_KM = 1;
const SAME_SPOT_KM = 0.03;

/** The longest spelling of an id is the one that no spreadsheet shortened; "7.0" is a script's 7. */
function fullness(id: string): number {
  return /^\d+\.0$/.test(id) ? 0 : id.length;
}

/** Every listed station, and one more for each that only the rows name; each with its places. */
export function matchPlaces(listed: Candidate[], places: Place[]): Candidate[] {
  const register = new Register();
  for (const station of listed) register.add(station);

  const withIds = places.filter((place) => place.id !== '');
  for (const ofTable of Map.groupBy(withIds, ({ table }) => table).values()) {
    ofTable.sort((a, b) => fullness(b.id) - fullness(a.id) || b.mentions - a.mentions);
    const find = stationFinder(register, ofTable);
    for (const place of ofTable) settle(register, place, find(place));
  }
  const withNames = places.filter((place) => place.id === '' && !isBare(place));
  for (const place of withNames.sort((a, b) => b.mentions - a.mentions)) {
    const found =
      register.withName(place.name, place) ?? register.withId(place.name, { ...place, name: '' });
    settle(register, place, found);
  }

  for (const station of register.all) {
    station.position ??= usualPosition(station.places);
    if (!station.isListed || !station.name)
      station.name = commonestName(station.places) ?? station.id;
  }
  return register.all;
}

function settle(register: Register, place: Place, found: Candidate | undefined): void {
  const station = found ?? register.add(newStation(register, place));
  const isFuller =
    !station.isListed &&
    looseId(place.id) === looseId(station.id) &&
    fullness(place.id) > fullness(station.id);
  const givesId = station.lacksId && place.id && place.name;
  if (isFuller || givesId) register.giveId(station, register.freeId(place.id));
  station.places.push(place);
  register.addName(station, place.name);
}

function newStation(register: Register, { id, name }: Place): Candidate {
  const free = register.freeId(id || name);
  const reusedId = id && free !== id ? id : undefined;
  return { id: free, name, reusedId, isListed: false, places: [] };
}

/** A list with latitude and longitude swapped is mended later, and must not split every station. */
function isElsewhere(station: Candidate, place: Place): boolean {
  const [own, seen] = [whereIs(station), usualPosition([place])];
  if (!own || !seen) return false;
  return Math.min(greatCircleKm(own, seen), greatCircleKm(swapped(own), seen)) > ELSEWHERE_KM;
}

/** Finds the stations of one table: by id, unless its names or positions say otherwise. */
function stationFinder(
  register: Register,
  places: Place[],
): (place: Place) => Candidate | undefined {
  const distinct = (key: 'id' | 'name'): number => new Set(places.map((place) => place[key])).size;
  const namesTell = 2 * distinct('name') >= distinct('id');
  const nameOf = (place: Place): string => (namesTell ? place.name : '');
  const known = new Nearby(register.all, whereIs, SAME_SPOT_KM);

  const isNear = (station: Candidate, place: Place): boolean =>
    (kmApart(station, place) ?? Infinity) <= SAME_STATION_KM;
  const agrees = (station: Candidate, place: Place): boolean =>
    register.isCalled(station, place.name) || (isNear(station, place) && !isSurelyAnother(place));
  const byName = (place: Place): Candidate | undefined => {
    const station = register.withName(nameOf(place), place);
    return station && (station.isListed || !isElsewhere(station, place)) ? station : undefined;
  };
  const bySpot = (place: Place): Candidate | undefined => known.nearest(usualPosition([place]));
  const isSurelyAnother = (place: Place): boolean =>
    byName(place) !== undefined && byName(place) === bySpot(place);

  const verdicts = places.flatMap((place) => {
    const byId = register.withId(place.id, place);
    if (byId && agrees(byId, place)) return [true];
    return (byName(place) ?? bySpot(place)) ? [false] : [];
  });
  const hasOwnNumbering = shareOf(verdicts, (isSame) => !isSame) >= OWN_NUMBERING;

  return (place) => {
    const byId = register.withId(place.id, place);
    if (byId && agrees(byId, place)) return byId;
    if (!byId) {
      // The column of ids may hold names.
      const named = place.name ? byName(place) : register.withName(place.id, place);
      if (named?.lacksId || (named?.isListed && !place.name)) return named;
      return hasOwnNumbering ? (named ?? bySpot(place)) : undefined;
    }
    const other = byName(place) ?? (hasOwnNumbering ? bySpot(place) : undefined);
    if (other) return other;
    const isRenamed = nameOf(place) !== '' && byId.name !== '';
    // With no name to go by, one position against a list's may as well be a bad fix.
    const wasSeen = byId.places.some(({ sightings }) => sightings.size > 0);
    const isAnother = isElsewhere(byId, place)
      ? isRenamed || wasSeen
      : isRenamed && hasOwnNumbering;
    if (!isAnother) return byId;
    return register.all.find((station) => station.reusedId === place.id && isNear(station, place));
  };
}

function commonestName(places: Place[]): string | undefined {
  const mentions = new Map<string, number>();
  for (const place of places) if (place.name) addTo(mentions, place.name, place.mentions);
  return bestBy(mentions, ([, count]) => count)?.[0];
}
