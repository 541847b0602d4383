import { badInput } from '../../../src-core/model/errors.ts';
import { listFields, STATION_FIELDS, unitOf, type Field } from '../../../src-core/model/fields.ts';
import { withMeasure } from '../../../src-core/presentation/table.ts';
import type { Scenario, Station } from '../../../src-core/model/scenario.ts';
import { plainWords } from '../../ui/plain-words.ts';
import type { RowChange } from '../edits/patch.ts';
import { removeStations, writeStations } from '../edits/stations.ts';
import { numberReader, readId, readOptionalText, readText } from './readers.ts';
import type { Sheet, SheetColumn } from './sheet.ts';

type StationColumn = Omit<SheetColumn, 'value'> & { field: keyof Station };

const ID_COLUMN: StationColumn = {
  field: 'id',
  heading: 'ID',
  aliases: ['station id', 'code', 'number', 'no', 'nr', '编号', '站点编号'],
  read: readId,
  width: 64,
};

/** What the grid adds to a field's declaration: its look, and its headings in pasted tables. */
const LOOKS: Partial<Record<keyof Station, Partial<StationColumn>>> = {
  name: { aliases: ['station', 'station name', 'nom', 'nombre', '名称', '站点名称'], width: 144 },
  capacity: {
    aliases: ['spaces', 'docks', 'kapazität', 'stellplätze', 'capacité', 'capacidad', '容量'],
    width: 84,
  },
  lat: {
    aliases: ['lat', 'y', 'breite', 'breitengrad', 'latitud', '纬度'],
    decimals: 5,
    width: 94,
  },
  lon: {
    aliases: ['lon', 'lng', 'long', 'x', 'länge', 'längengrad', 'longitud', '经度'],
    decimals: 5,
    width: 100,
  },
  rentPerDay: {
    aliases: ['rent', 'rent per day', 'miete', 'loyer', 'alquiler', '租金'],
    width: 104,
  },
  openPerDay: { aliases: ['opening cost', 'open per day', 'fixed cost', 'fixkosten'], width: 104 },
  zone: {
    aliases: ['district', 'area', 'borough', 'bezirk', 'quartier', 'zona', '区域'],
    read: readOptionalText,
  },
  residents: { aliases: ['population', 'inhabitants', 'einwohner', 'habitants', '人口'] },
  jobs: { aliases: ['employment', 'workplaces', 'arbeitsplätze', 'emplois', '岗位'] },
};

function fieldColumn(name: keyof Station, field: Field, currency: string): StationColumn {
  const { range, whenAbsent } = field;
  return {
    field: name,
    heading: withMeasure(field.label, unitOf(field, currency)),
    read: range ? numberReader({ ...range, optional: whenAbsent !== undefined }) : readText,
    numeric: range !== undefined,
    width: 96,
    ...LOOKS[name],
  };
}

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
  const { stations, currency } = scenario;
  const declared = listFields(STATION_FIELDS).map(([name, field]) =>
    fieldColumn(name, field, currency),
  );
  return {
    title: 'Stations',
    rowCount: stations.length,
    columns: [ID_COLUMN, ...declared].map((column) => ({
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
