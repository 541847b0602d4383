import { greatCircleKm, type Position } from '../../model/distance.ts';
import { bestBy } from '../statistics.ts';
import { looseId } from '../values/cells.ts';
import { looseName, SAME_STATION_KM, type Candidate } from './candidate.ts';
import { usualPosition, type Place } from './places.ts';

/** Finds stations by id or name, and grows by those that only the rows know. */
export class Register {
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

  isCalled(station: Candidate, name: string): boolean {
    return this.#byName.get(looseName(name))?.includes(station) ?? false;
  }

  /** The id itself if no station has it, or else "11 (2)". */
  freeId(id: string): string {
    let free = id;
    for (let copy = 2; this.#byId.has(free); copy++) free = `${id} (${copy})`;
    return free;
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

/** Where it is listed, or else where it was first seen. */
export function whereIs({ position, places }: Candidate): Position | undefined {
  return (
    position ?? usualPosition(places.filter(({ sightings }) => sightings.size > 0).slice(0, 1))
  );
}

export function kmApart(station: Candidate, place: Place): number | undefined {
  const [own, other] = [whereIs(station), usualPosition([place])];
  return own && other && greatCircleKm(own, other);
}

/** Ids are text: "5379.1" is taken for "5379.10" only where nothing speaks against it. */
function couldBeSame(station: Candidate, place: Place): boolean {
  const km = kmApart(station, place);
  if (km !== undefined && km > SAME_STATION_KM) return false;
  return !station.name || !place.name || looseName(station.name) === looseName(place.name);
}
