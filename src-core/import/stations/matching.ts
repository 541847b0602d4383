import { greatCircleKm } from '../../model/distance.ts';
import { addTo, bestBy, shareOf } from '../statistics.ts';
import { looseId } from '../values/cells.ts';
import { looseName, SAME_STATION_KM, type Candidate } from './candidate.ts';
import { isBare, usualPosition, type Place } from './places.ts';

/** Below this share of ids found in the list, it numbers its stations in another way. */
const SAME_NUMBERING = 0.2;

/** Finds stations by id or name, and grows by those that only the rows know. */
class Register {
  readonly all: Candidate[] = [];
  readonly #byId = new Map<string, Candidate>();
  readonly #byLooseId = new Map<string, Candidate[]>();
  readonly #byName = new Map<string, Candidate[]>();

  add(station: Candidate): Candidate {
    this.all.push(station);
    this.#indexId(station);
    this.addName(station, station.name);
    return station;
  }

  giveId(station: Candidate, id: string): void {
    Object.assign(station, { id, lacksId: false });
    this.#indexId(station);
  }

  addName(station: Candidate, name: string): void {
    if (name) append(this.#byName, looseName(name), station);
  }

  withId(id: string, place: Place): Candidate | undefined {
    const twins = this.#byLooseId.get(looseId(id)) ?? [];
    const isTwin = twins.length === 1 && couldBeSame(twins[0], place);
    return this.#byId.get(id) ?? (isTwin ? twins[0] : undefined);
  }

  /** Of several stations with one name, a position can choose; if they stand together, any will do. */
  withName(name: string, place: Place): Candidate | undefined {
    const namesakes = this.#byName.get(looseName(name)) ?? [];
    if (namesakes.length < 2) return namesakes[0];
    const exact = namesakes.filter((station) => station.name === name);
    if (exact.length === 1) return exact[0];
    const nearest = bestBy(namesakes, (station) => -(kmApart(station, place) ?? Infinity));
    return nearest ?? (standTogether(namesakes) ? namesakes[0] : undefined);
  }

  #indexId(station: Candidate): void {
    this.#byId.set(station.id, station);
    append(this.#byLooseId, looseId(station.id), station);
  }
}

function append(groups: Map<string, Candidate[]>, key: string, station: Candidate): void {
  const group = groups.get(key) ?? [];
  if (!group.includes(station)) groups.set(key, [...group, station]);
}

function standTogether([{ position: first }, ...others]: Candidate[]): boolean {
  return others.every(
    ({ position }) => first && position && greatCircleKm(first, position) <= SAME_STATION_KM,
  );
}

function kmApart(station: Candidate, place: Place): number | undefined {
  const [own, other] = [station.position ?? usualPosition(station.places), usualPosition([place])];
  return own && other && greatCircleKm(own, other);
}

/** Ids are text: "5379.1" is taken for "5379.10" only where nothing speaks against it. */
function couldBeSame(station: Candidate, place: Place): boolean {
  const km = kmApart(station, place);
  if (km !== undefined && km > SAME_STATION_KM) return false;
  return !station.name || !place.name || looseName(station.name) === looseName(place.name);
}

/** The longest spelling of an id is the one that no spreadsheet shortened; "7.0" is a script's 7. */
function fullness(id: string): number {
  return /^\d+\.0$/.test(id) ? 0 : id.length;
}

/** Every listed station, and one more for each that only the rows name; each with its places. */
export function matchPlaces(listed: Candidate[], places: Place[]): Candidate[] {
  const register = new Register();
  for (const station of listed) register.add(station);

  const withIds = places
    .filter((place) => place.id !== '')
    .sort((a, b) => fullness(b.id) - fullness(a.id) || b.mentions - a.mentions);
  const listedIds = new Set(listed.map(({ id }) => looseId(id)));
  const sharesNumbering =
    shareOf(withIds, ({ id }) => listedIds.has(looseId(id))) >= SAME_NUMBERING;

  const byName = (place: Place): Candidate | undefined => {
    const station = register.withName(place.name || place.id, place);
    if (!station?.isListed || (sharesNumbering && place.name && !station.lacksId)) return undefined;
    if (station.lacksId && place.name) register.giveId(station, place.id);
    return station;
  };
  const settle = (place: Place, found: Candidate | undefined): void => {
    const station =
      found ??
      register.add({ id: place.id || place.name, name: place.name, isListed: false, places: [] });
    station.places.push(place);
    register.addName(station, place.name);
  };

  for (const place of withIds) settle(place, register.withId(place.id, place) ?? byName(place));
  const withNames = places.filter((place) => place.id === '' && !isBare(place));
  for (const place of withNames.sort((a, b) => b.mentions - a.mentions)) {
    settle(
      place,
      register.withName(place.name, place) ?? register.withId(place.name, { ...place, name: '' }),
    );
  }

  for (const station of register.all) {
    station.position ??= usualPosition(station.places);
    if (!station.isListed || !station.name)
      station.name = commonestName(station.places) ?? station.id;
  }
  return register.all;
}

function commonestName(places: Place[]): string | undefined {
  const mentions = new Map<string, number>();
  for (const place of places) if (place.name) addTo(mentions, place.name, place.mentions);
  return bestBy(mentions, ([, count]) => count)?.[0];
}
