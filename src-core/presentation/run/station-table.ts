import { sum, zeros } from '../../model/numbers.ts';
import { timedRelocations } from './flows.ts';
import { operatorLabel } from '../names.ts';
import { flowUnit, type RunAnalysis } from './analysis.ts';
import { serviceCells, serviceColumns, serviceGrid } from './service.ts';
import type { Column, Table } from '../table.ts';

/** Spaces or cars at each station, of all operators together. */
export function stationTotals({ result }: RunAnalysis, of: 'spaces' | 'cars'): number[] {
  return result.plans[0][of].map((_, station) =>
    sum(result.plans.map((plan) => plan[of][station])),
  );
}

/** Cars a day that staff take from and bring to each station. */
export function relocationsByStation(analysis: RunAnalysis): { out: number[]; in: number[] } {
  const moved = { out: zeros(analysis.stations.length), in: zeros(analysis.stations.length) };
  for (const { from, to, count } of timedRelocations(analysis)) {
    moved.out[from] += count;
    moved.in[to] += count;
  }
  return moved;
}

export function stationTable(analysis: RunAnalysis): Table {
  const { scenario, result, total } = analysis;
  const service = serviceGrid(analysis);
  const moved = relocationsByStation(analysis);
  const allocationColumns = result.plans.flatMap((_, index): Column[] => [
    { label: operatorLabel(analysis.operators, index, 'Spaces'), unit: 'count' },
    { label: operatorLabel(analysis.operators, index, 'Cars'), unit: 'count' },
  ]);
  return {
    title: 'Stations',
    note: 'Cars are those parked at the start of the day. Trips are counted where they start.',
    columns: [
      { label: 'Station', unit: 'text' },
      { label: 'Id', unit: 'text' },
      { label: 'Capacity', unit: 'count' },
      ...allocationColumns,
      ...serviceColumns(analysis),
      { label: 'Moved out', unit: flowUnit(analysis) },
      { label: 'Moved in', unit: flowUnit(analysis) },
    ],
    rows: scenario.stations.map(({ id, capacity }, station) => [
      analysis.stations[station],
      id,
      capacity,
      ...result.plans.flatMap((plan) => [plan.spaces[station], plan.cars[station]]),
      ...serviceCells(service.byStation[station]),
      moved.out[station],
      moved.in[station],
    ]),
    total: [
      'All stations',
      '',
      sum(scenario.stations.map(({ capacity }) => capacity)),
      ...analysis.indicators.flatMap(({ spaces, cars }) => [spaces, cars]),
      ...serviceCells(service.total),
      total.relocations,
      total.relocations,
    ],
  };
}
