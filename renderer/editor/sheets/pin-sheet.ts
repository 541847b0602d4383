import { operatorNames } from '../../../src-core/presentation/names.ts';
import type { Pin, Scenario } from '../../../src-core/model/scenario.ts';
import { writePins } from '../edits/operators.ts';
import { numberReader, stationLabels, stationReader } from './readers.ts';
import { clamp } from '../../../src-core/model/numbers.ts';
import { COUNT } from '../../../src-core/model/fields.ts';
import { byRowName, type RowValues, type Sheet, type SheetColumn } from './sheet.ts';

const PINNED = ['spaces', 'cars'] as const;
/** In pixels. A heading has two lines, and its last word must not be cut off. */
const WIDTH = { least: 96, most: 240, letter: 7, padding: 30 };
const readCount = numberReader({ ...COUNT, optional: true });

function pinColumns(scenario: Scenario, operator: number): SheetColumn[] {
  const { pins = [] } = scenario.operators[operator];
  const places = new Map(pins.map((pin, place) => [pin.station, place]));
  const placeOf = (row: number): number => places.get(scenario.stations[row]?.id) ?? -1;
  const name = operatorNames(scenario)[operator];
  const width = clamp(WIDTH.padding + WIDTH.letter * name.length, WIDTH.least, WIDTH.most);
  return PINNED.map((what) => ({
    field: `${operator}.${what}`,
    heading: `${name}: ${what}`,
    aliases: operator === 0 ? [what] : [],
    read: readCount,
    value: (row) => pins[placeOf(row)]?.[what],
    path: (row) => ['operators', operator, 'pins', placeOf(row), what],
    numeric: true,
    width,
  }));
}

/** Only what the row gives for this operator, so that the rest of its pin stays. */
function pinChange(station: string, operator: number, values: RowValues): Pin {
  const given = PINNED.filter((what) => `${operator}.${what}` in values);
  return {
    station,
    ...Object.fromEntries(given.map((what) => [what, values[`${operator}.${what}`]])),
  };
}

export function pinSheet(scenario: Scenario): Sheet {
  const { stations, operators } = scenario;
  const names = stationLabels(scenario);
  return {
    title: 'Pins',
    rowCount: stations.length,
    columns: [
      {
        field: 'station',
        heading: 'Station',
        aliases: ['id', 'name', 'station id', 'station name'],
        read: stationReader(scenario, 'index'),
        value: (row) => names[row],
        fixed: true,
        width: 220,
      },
      {
        field: 'capacity',
        heading: 'Capacity (spaces)',
        read: readCount,
        value: (row) => stations[row]?.capacity,
        numeric: true,
        fixed: true,
        width: 90,
      },
      ...operators.flatMap((_, operator) => pinColumns(scenario, operator)),
    ],
    ...byRowName('station', (changes) =>
      operators.reduce((next, _, operator) => {
        const pins = changes.map(({ index, values }) =>
          pinChange(stations[index].id, operator, values),
        );
        return writePins(next, operator, pins);
      }, scenario),
    ),
  };
}
