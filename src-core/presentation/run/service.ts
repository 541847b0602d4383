import { ratio, sum, TOLERANCE, zeros } from '../../model/numbers.ts';
import { dayPeriods, type Periods } from '../periods.ts';
import { operatorLabel } from '../names.ts';
import { flowUnit, type RunAnalysis } from './analysis.ts';
import type { Cell, Column, Table } from '../table.ts';

/** Trips a day, counted where and when they start. */
export interface Service {
  demand: number;
  /** By operator. */
  served: number[];
  lost: number;
}

export interface ServiceGrid {
  periods: Periods;
  /** By station, then period. */
  cells: Service[][];
  byStation: Service[];
  byPeriod: Service[];
  total: Service;
}

function addUp(services: Service[]): Service {
  return {
    demand: sum(services.map(({ demand }) => demand)),
    served: services[0].served.map((_, index) => sum(services.map(({ served }) => served[index]))),
    lost: sum(services.map(({ lost }) => lost)),
  };
}

export function serviceGrid({ scenario, days, operators }: RunAnalysis): ServiceGrid {
  const periods = dayPeriods(scenario.time);
  const cells = scenario.stations.map(() =>
    periods.clocks.map(() => ({ demand: 0, served: zeros(operators.length), lost: 0 })),
  );
  const weight = 1 / days[0].length;
  for (const [operator, ownDays] of days.entries()) {
    for (const { trips, served } of ownDays) {
      trips.forEach((trip, row) => {
        const cell = cells[trip.from][periods.ofStep(trip.step)];
        if (operator === 0) cell.demand += trip.demand * weight;
        cell.served[operator] += served[row] * weight;
      });
    }
  }
  for (const cell of cells.flat()) {
    const lost = cell.demand - sum(cell.served);
    cell.lost = lost > TOLERANCE ? lost : 0;
  }
  const byStation = cells.map(addUp);
  const byPeriod = periods.clocks.map((_, period) => addUp(cells.map((row) => row[period])));
  return { periods, cells, byStation, byPeriod, total: addUp(byStation) };
}

export function serviceColumns(analysis: RunAnalysis): Column[] {
  const unit = flowUnit(analysis);
  return [
    { label: 'Trips wanted', unit },
    ...analysis.operators.map((_, index) => ({
      label: operatorLabel(analysis.operators, index, 'Trips served'),
      unit,
    })),
    { label: 'Trips lost', unit },
    { label: 'Share served', unit: 'percent' },
  ];
}

export function serviceCells({ demand, served, lost }: Service): Cell[] {
  return [demand, ...served, lost, ratio(sum(served), demand) ?? ''];
}

export function serviceByHourTable(analysis: RunAnalysis): Table {
  const { periods, byPeriod, total } = serviceGrid(analysis);
  return {
    title: 'Demand by hour',
    note: 'Trips a day, counted when they start.',
    columns: [{ label: `${periods.name} from`, unit: 'text' }, ...serviceColumns(analysis)],
    rows: byPeriod.map((service, period) => [periods.clocks[period], ...serviceCells(service)]),
    total: ['All day', ...serviceCells(total)],
  };
}

export function serviceByStationAndHourTable(analysis: RunAnalysis): Table {
  const { periods, cells } = serviceGrid(analysis);
  const stationRows = (services: Service[], station: number): Cell[][] =>
    services.flatMap((service, period) =>
      service.demand > 0
        ? [[analysis.stations[station], periods.clocks[period], ...serviceCells(service)]]
        : [],
    );
  return {
    title: 'Demand by station and hour',
    note: 'Trips a day, counted where and when they start. Hours without demand are left out.',
    columns: [
      { label: 'Station', unit: 'text' },
      { label: `${periods.name} from`, unit: 'text' },
      ...serviceColumns(analysis),
    ],
    rows: cells.flatMap(stationRows),
  };
}
