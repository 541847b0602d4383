import { badInput } from '../../../src-core/model/errors.ts';
import type { Scenario, Station } from '../../../src-core/model/scenario.ts';
import { plainWords } from '../../ui/plain-words.ts';
import type { RowChange } from '../edits/patch.ts';
import { removeStations, writeStations } from '../edits/stations.ts';
import { COUNT, numberReader, readId, readText } from './readers.ts';
import type { Sheet, SheetColumn } from './sheet.ts';

type StationColumn = Omit<SheetColumn, 'value'> & { field: keyof Station };

const COLUMNS: StationColumn[] = [
  {
    field: 'id',
    heading: 'ID',
    aliases: ['station id', 'code', 'number', 'no', 'nr', '编号', '站点编号'],
    read: readId,
    width: 64,
  },
  {
    field: 'name',
    heading: 'Name',
    aliases: ['station', 'station name', 'nom', 'nombre', '名称', '站点名称'],
    read: readText,
    width: 184,
  },
  {
    field: 'capacity',
    heading: 'Capacity (spaces)',
    aliases: ['spaces', 'docks', 'kapazität', 'stellplätze', 'capacité', 'capacidad', '容量'],
    read: numberReader(COUNT),
    numeric: true,
    width: 84,
  },
  {
    field: 'lat',
    heading: 'Latitude (°N)',
    aliases: ['lat', 'y', 'breite', 'breitengrad', 'latitud', '纬度'],
    read: numberReader({ min: -90, max: 90, optional: true }),
    numeric: true,
    decimals: 5,
    width: 94,
  },
  {
    field: 'lon',
    heading: 'Longitude (°E)',
    aliases: ['lon', 'lng', 'long', 'x', 'länge', 'längengrad', 'longitud', '经度'],
    read: numberReader({ min: -180, max: 180, optional: true }),
    numeric: true,
    decimals: 5,
    width: 100,
  },
];

/** Rows go to the station with their id, or without ids to the one with their name. */
function locate(stations: Station[], rows: Partial<Station>[]): RowChange<Station>[] {
  const byId = rows.some((row) => 'id' in row);
  const keyOf = ({ id = '', name = '' }: Partial<Station>): string =>
    byId ? id : plainWords(name);
  const known = Map.groupBy(stations.keys(), (index) => keyOf(stations[index]));
  const seen = new Set<string>();
  let end = stations.length;

  return rows.map((values) => {
    const key = keyOf(values);
    const matches = known.get(key) ?? [];
    if (byId && seen.has(key)) throw badInput(`The table has the ID “${key}” twice.`);
    if (seen.has(key) || matches.length > 1) {
      throw badInput(`Several stations are named “${values.name}”. Add a column of IDs.`);
    }
    seen.add(key);
    return { index: matches[0] ?? end++, values };
  });
}

export function stationSheet(scenario: Scenario): Sheet {
  const { stations } = scenario;
  return {
    title: 'Stations',
    rowCount: stations.length,
    columns: COLUMNS.map((column) => ({
      ...column,
      value: (row) => stations[row]?.[column.field],
      path: (row) => ['stations', row, column.field],
    })),
    required: [['id', 'name']],
    growable: true,
    write: (changes) => writeStations(scenario, changes),
    merge(rows, replace) {
      const changes = locate(stations, rows);
      const merged = writeStations(scenario, changes);
      const kept = new Set(changes.map(({ index }) => index));
      const others = [...stations.keys()].filter((index) => !kept.has(index));
      return replace ? removeStations(merged, others) : merged;
    },
  };
}
