import { greatCircleKm, type Position } from '../../model/distance.ts';
import { hasLabel, type PlaceRoles } from '../../model/import/columns.ts';
import type { Source } from '../columns/layout.ts';
import { bestBy } from '../statistics.ts';
import { cellAt } from '../values/cells.ts';
import type { PositionReader } from './position-reader.ts';

export const NO_PLACE = -1;

/** Enough to find a station's usual position, where each row has a GPS fix of its own. */
const MAX_SIGHTINGS = 200;
const METRE_GRID = 1e5;
/** About 100 m: bare coordinates are gathered into cells of this grid. */
const CELL_GRID = 1e3;

export interface Sighting extends Position {
  count: number;
}

/** One way in which a table names a station, or a cell of bare coordinates if id and name are ''. */
export interface Place {
  /** Absent for a cell, which all tables share. */
  table?: Source;
  id: string;
  name: string;
  mentions: number;
  sightings: Map<number, Sighting>;
}

function gridKey({ lat, lon }: Position, grid: number): number {
  return Math.round((lat + 90) * grid) * 400 * grid + Math.round((lon + 180) * grid);
}

export function isBare(place: Place): boolean {
  return place.id === '' && place.name === '';
}

type Label = Pick<Place, 'table' | 'id' | 'name'>;
type Labels = Map<string, Map<string, number>>;

/** The distinct places of all tables, so that a row need keep only two small numbers. */
export class Places {
  readonly all: Place[] = [];
  /** By table, id and name: one id may mean another station in the next file. */
  readonly #byLabel = new Map<Source, Labels>();
  readonly #byCell = new Map<number, number>();

  /** Gives the index of a row's place. `prefersPosition` takes coordinates before any label. */
  reader(
    table: Source,
    roles: PlaceRoles,
    readPosition?: PositionReader,
    prefersPosition = false,
  ): (cells: string[]) => number {
    const { columns } = table.layout;
    const labels: Labels = this.#byLabel.get(table) ?? new Map();
    this.#byLabel.set(table, labels);
    const [idColumn, nameColumn] = [columns[roles.id], columns[roles.name]];
    const takesCells = prefersPosition || !hasLabel(columns, roles);
    return (cells) => {
      const position = readPosition?.(cells, roles);
      if (position && takesCells) return this.#cell(position);
      const [id, name] = [cellAt(cells, idColumn), cellAt(cells, nameColumn)];
      return id === '' && name === ''
        ? NO_PLACE
        : this.#labelled(labels, { table, id, name }, position);
    };
  }

  #labelled(labels: Labels, label: Label, position: Position | undefined): number {
    let names = labels.get(label.id);
    if (!names) labels.set(label.id, (names = new Map()));
    let index = names.get(label.name);
    if (index === undefined) names.set(label.name, (index = this.#add(label)));
    this.all[index].mentions++;
    if (position) this.#sight(this.all[index], gridKey(position, METRE_GRID), position);
    return index;
  }

  #cell(position: Position): number {
    const key = gridKey(position, CELL_GRID);
    let index = this.#byCell.get(key);
    if (index === undefined) this.#byCell.set(key, (index = this.#add({ id: '', name: '' })));
    this.all[index].mentions++;
    this.#sight(this.all[index], key, position);
    return index;
  }

  #add(label: Label): number {
    return this.all.push({ ...label, mentions: 0, sightings: new Map() }) - 1;
  }

  #sight({ sightings }: Place, key: number, { lat, lon }: Position): void {
    const sighting = sightings.get(key);
    if (!sighting) {
      if (sightings.size < MAX_SIGHTINGS) sightings.set(key, { lat, lon, count: 1 });
      return;
    }
    sighting.count++;
    sighting.lat += (lat - sighting.lat) / sighting.count;
    sighting.lon += (lon - sighting.lon) / sighting.count;
  }
}

export function sightingsOf(places: Place[]): Sighting[] {
  return places.flatMap((place) => [...place.sightings.values()]);
}

/** The sighting nearest to the median: where a station stood longest, whatever the stray fixes. */
export function usualPosition(places: Place[]): Position | undefined {
  const sightings = sightingsOf(places);
  const half = sightings.reduce((total, { count }) => total + count, 0) / 2;
  const middle = (axis: keyof Position): number => {
    let passed = 0;
    const sorted = sightings.toSorted((a, b) => a[axis] - b[axis]);
    return sorted.find(({ count }) => (passed += count) >= half)?.[axis] ?? NaN;
  };
  const centre = { lat: middle('lat'), lon: middle('lon') };
  const nearest = bestBy(sightings, (sighting) => -greatCircleKm(sighting, centre));
  return nearest && { lat: nearest.lat, lon: nearest.lon };
}
