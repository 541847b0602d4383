import { sum, zeros } from '../../model/numbers.ts';
import type { Station } from '../../model/scenario.ts';
import { timedRelocations } from './flows.ts';
import { describeDays } from '../simulation/days.ts';
import { operatorLabel } from '../names.ts';
import { flowUnit, type RunAnalysis } from './analysis.ts';
import { serviceCells, serviceColumns, serviceTotals } from './service.ts';
import type { Cell, Column, Table } from '../table.ts';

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

interface StationColumn extends Column {
  cells: Cell[];
  total: Cell;
}

function summed(column: Column, values: number[]): StationColumn {
  return { ...column, cells: values, total: sum(values) };
}

/** Zones, rents and opening costs, as far as the scenario has them. */
function termColumns({ scenario, result }: RunAnalysis): StationColumn[] {
  const { stations, currency } = scenario;
  const paid = (
    label: string,
    amount: (station: Station, spaces: number) => number,
  ): StationColumn =>
    summed(
      { label, unit: 'money', measure: currency },
      stations.map((own, index) =>
        sum(result.plans.map((plan) => amount(own, plan.spaces[index]))),
      ),
    );
  const columns: StationColumn[] = [];
  if (stations.some(({ zone }) => zone)) {
    columns.push({
      label: 'Zone',
      unit: 'text',
      cells: stations.map(({ zone }) => zone ?? ''),
      total: '',
    });
  }
  if (stations.some(({ rentPerDay }) => rentPerDay)) {
    columns.push(paid('Rent paid', ({ rentPerDay = 0 }, spaces) => rentPerDay * spaces));
  }
  if (stations.some(({ openPerDay }) => openPerDay)) {
    const cells = stations.map((_, index) =>
      result.plans.some((plan) => plan.spaces[index] > 0) ? 'Yes' : 'No',
    );
    columns.push(
      { label: 'Open', unit: 'text', cells, total: '' },
      paid('Opening cost paid', ({ openPerDay = 0 }, spaces) => (spaces > 0 ? openPerDay : 0)),
    );
  }
  return columns;
}

/** Why trips are lost in a simulation, or what the step model moves. */
function closingColumns(analysis: RunAnalysis): StationColumn[] {
  if (analysis.simulation) {
    const { noCar, noSpace } = analysis.simulation.byStation.lost;
    return [
      summed({ label: 'Found no car', unit: 'count' }, noCar),
      summed({ label: 'Found it full', unit: 'count' }, noSpace),
    ];
  }
  const moved = relocationsByStation(analysis);
  const unit = flowUnit(analysis);
  return [
    summed({ label: 'Moved out', unit }, moved.out),
    summed({ label: 'Moved in', unit }, moved.in),
  ];
}

/** With the simulation's trips where the run has one. */
export function stationTable(analysis: RunAnalysis): Table {
  const { scenario, result } = analysis;
  const service = serviceTotals(analysis);
  const allocationColumns = result.plans.flatMap((_, index): Column[] => [
    { label: operatorLabel(analysis.operators, index, 'Spaces'), unit: 'count' },
    { label: operatorLabel(analysis.operators, index, 'Cars'), unit: 'count' },
  ]);
  const closing = [...closingColumns(analysis), ...termColumns(analysis)];
  const source = analysis.simulation
    ? `They are means of ${describeDays(analysis.simulation)}.`
    : 'They are the step model’s.';
  return {
    title: analysis.simulation ? 'Plan by station' : 'Stations',
    note: `Cars are those parked at the start of the day. Trips are counted where they start. ${source}`,
    columns: [
      { label: 'Station', unit: 'text' },
      { label: 'Id', unit: 'text' },
      { label: 'Capacity', unit: 'count' },
      ...allocationColumns,
      ...serviceColumns(analysis),
      ...closing.map(({ label, unit, measure }) => ({ label, unit, measure })),
    ],
    rows: scenario.stations.map(({ id, capacity }, station) => [
      analysis.stations[station],
      id,
      capacity,
      ...result.plans.flatMap((plan) => [plan.spaces[station], plan.cars[station]]),
      ...serviceCells(service.byStation[station]),
      ...closing.map(({ cells }) => cells[station]),
    ]),
    total: [
      'All stations',
      '',
      sum(scenario.stations.map(({ capacity }) => capacity)),
      ...analysis.indicators.flatMap(({ spaces, cars }) => [spaces, cars]),
      ...serviceCells(service.total),
      ...closing.map(({ total }) => total),
    ],
  };
}
