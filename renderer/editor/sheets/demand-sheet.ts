import { badInput } from '../../../src-core/model/errors.ts';
import type { DemandRow, Scenario } from '../../../src-core/model/scenario.ts';
import { patchRows, type RowChange } from '../edits/patch.ts';
import { numberReader, stationLabels, stationReader } from './readers.ts';
import { AMOUNT } from '../../../src-core/model/fields.ts';
import type { Sheet, SheetColumn } from './sheet.ts';
import { stepLabels, stepReader } from './step-times.ts';

const ALIASES = {
  from: ['origin', 'start', 'start station', 'from station', 'von', 'de', 'origen', '起点'],
  to: ['destination', 'end', 'end station', 'to station', 'nach', 'vers', 'destino', '终点'],
  step: ['time', 'hour', 'departure', 'start time', 'zeit', 'stunde', 'heure', 'hora', '时间'],
  trips: ['demand', 'count', 'orders', 'fahrten', 'anzahl', 'trajets', 'viajes', '订单数'],
  minutes: ['minutes', 'min', 'duration', 'dauer', 'durée', 'duración', '时长'],
  km: ['km', 'entfernung', 'distancia', '距离'],
};

function newRow({ from, to, step, trips = 1 }: Partial<DemandRow>): DemandRow {
  if (from === undefined || to === undefined || step === undefined) {
    throw badInput('The paste runs past the last row, and a new row needs From, To and Departs.');
  }
  return { from, to, step, trips };
}

export function demandSheet(scenario: Scenario): Sheet {
  const { demand, time } = scenario;
  const names = stationLabels(scenario);
  const nameOf = new Map(scenario.stations.map(({ id }, index) => [id, names[index]]));
  const readStation = stationReader(scenario, 'id');
  const clocks = stepLabels(time);

  const column = (
    field: Exclude<keyof DemandRow, 'at'>,
    heading: string,
    rest: Pick<SheetColumn, 'read' | 'width'> & Partial<SheetColumn>,
  ): SheetColumn => ({
    field,
    heading,
    aliases: ALIASES[field],
    value: (row) => demand[row]?.[field],
    path: (row) => ['demand', row, field],
    ...rest,
  });

  const stationColumn = (field: 'from' | 'to', heading: string): SheetColumn =>
    column(field, heading, {
      value: (row) => nameOf.get(demand[row]?.[field]) ?? demand[row]?.[field],
      read: readStation,
      choices: names,
      width: 150,
    });

  const optionalAmount = { read: numberReader({ ...AMOUNT, optional: true }), numeric: true };

  const write = (rows: DemandRow[], changes: RowChange<DemandRow>[]): Scenario => ({
    ...scenario,
    demand: patchRows(rows, changes, newRow),
  });

  return {
    title: 'Demand',
    rowCount: demand.length,
    columns: [
      stationColumn('from', 'From'),
      stationColumn('to', 'To'),
      column('step', 'Departs', {
        text: (row) => clocks[demand[row]?.step] ?? '',
        read: stepReader(time),
        choices: clocks,
        width: 84,
      }),
      column('trips', 'Trips', { read: numberReader(AMOUNT), numeric: true, width: 76 }),
      column('minutes', 'Rental (min)', { ...optionalAmount, width: 80 }),
      column('km', 'Distance (km)', { ...optionalAmount, width: 88 }),
    ],
    pasteColumns: [
      {
        field: 'step',
        heading: 'Step',
        read: numberReader({ min: 0, max: time.steps - 1, whole: true }),
      },
    ],
    required: [['from'], ['to'], ['step'], ['trips']],
    growable: true,
    write: (changes) => write(demand, changes),
    merge(rows, replace) {
      const kept = replace ? [] : demand;
      const changes = rows.map((values, offset) => ({ index: kept.length + offset, values }));
      return write(kept, changes);
    },
  };
}
