import type { Column, Table } from '../table.ts';
import { ratio, sum } from '../../model/numbers.ts';
import { ROLE_HEADINGS } from './paper-tables.ts';
import { studiedMarkets, type OperatorSummary, type StudySummary } from './summary.ts';

interface StationColumn {
  label: string;
  values: (number | null)[];
}

/** An operator's trips from each station over the single operator's; null where that serves none. */
export function demandMultipliers(
  operator: OperatorSummary,
  single: OperatorSummary,
): (number | null)[] {
  return operator.served.map((served, station) => ratio(served, single.served[station]));
}

function byStation(
  { stations }: StudySummary,
  columns: StationColumn[],
  unit: Column['unit'],
): Pick<Table, 'columns' | 'rows'> {
  return {
    columns: [{ label: 'Station', unit: 'text' }, ...columns.map(({ label }) => ({ label, unit }))],
    rows: stations.map((name, station) => [name, ...columns.map(({ values }) => values[station])]),
  };
}

/** The data of figures 3 to 7. */
export function stationTables(summary: StudySummary): Table[] {
  const roles = studiedMarkets(summary).flatMap(([market, { operators }]) =>
    operators.map((figures, index) => ({ label: ROLE_HEADINGS[market][index], figures })),
  );
  const counts = (title: string, columns: { label: string; values: number[] }[]): Table => ({
    title,
    ...byStation(summary, columns, 'count'),
    total: ['Total', ...columns.map(({ values }) => sum(values))],
  });
  const columnsOf = (key: 'spaces' | 'cars' | 'served'): { label: string; values: number[] }[] =>
    roles.map(({ label, figures }) => ({ label, values: figures[key] }));

  const tables = [
    counts('Spaces by station', columnsOf('spaces')),
    counts('Cars by station', columnsOf('cars')),
    counts('Trips by station', [
      { label: 'Demand', values: summary.demand },
      ...columnsOf('served'),
    ]),
  ];
  const single = summary.markets.single?.total;
  if (!single || roles.length === 1) return tables;
  const multipliers = roles
    .slice(1)
    .map(({ label, figures }) => ({ label, values: demandMultipliers(figures, single) }));
  return [
    ...tables,
    {
      title: 'Demand multipliers by station',
      note: "Trips served from a station, over the single operator's.",
      ...byStation(summary, multipliers, 'decimal'),
    },
  ];
}
