import { ratio, sum, TOLERANCE, zeros } from '../../model/numbers.ts';
import type { Trip } from '../../model/network.ts';
import type { Service as SimulatedService } from '../../model/simulation.ts';
import { dayPeriods, hourClocks, type Periods } from '../periods.ts';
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

export interface ServiceTotals {
  periods: Pick<Periods, 'name' | 'clocks'>;
  byStation: Service[];
  byPeriod: Service[];
  total: Service;
}

export interface ServiceGrid extends ServiceTotals {
  /** By station, then period. */
  cells: Service[][];
}

function addUp(services: Service[]): Service {
  return {
    demand: sum(services.map(({ demand }) => demand)),
    served: services[0].served.map((_, index) => sum(services.map(({ served }) => served[index]))),
    lost: sum(services.map(({ lost }) => lost)),
  };
}

/** In the step model. */
export function serviceGrid({ scenario, days, operators, economics }: RunAnalysis): ServiceGrid {
  const periods = dayPeriods(scenario.time);
  const cells = scenario.stations.map(() =>
    periods.clocks.map(() => ({ demand: 0, served: zeros(operators.length), lost: 0 })),
  );
  const willing = (trip: Trip): number =>
    Math.max(...operators.map((_, operator) => economics[operator].willing(trip)));
  const weight = 1 / days[0].length;
  for (const [operator, ownDays] of days.entries()) {
    for (const { trips, served } of ownDays) {
      trips.forEach((trip, row) => {
        const cell = cells[trip.from][periods.ofStep(trip.step)];
        if (operator === 0) cell.demand += trip.demand * willing(trip) * weight;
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

function simulatedServices({ demand, served }: SimulatedService): Service[] {
  return demand.map((wanted, index) => {
    const own = served.map((counts) => counts[index]);
    const lost = wanted - sum(own);
    return { demand: wanted, served: own, lost: lost > TOLERANCE ? lost : 0 };
  });
}

/** Of the simulation where the run has one. */
export function serviceTotals(analysis: RunAnalysis): ServiceTotals {
  const { scenario, simulation } = analysis;
  if (!simulation) return serviceGrid(analysis);
  const byStation = simulatedServices(simulation.byStation);
  const byPeriod = simulatedServices(simulation.byHour);
  const periods = { name: 'Hour', clocks: hourClocks(scenario.time, byPeriod.length) };
  return { periods, byStation, byPeriod, total: addUp(byStation) };
}

export function serviceColumns(analysis: RunAnalysis): Column[] {
  const unit = analysis.simulation ? 'count' : flowUnit(analysis);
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
  const { periods, byPeriod, total } = serviceTotals(analysis);
  return {
    title: analysis.simulation ? 'Simulated trips by hour' : 'Demand by hour',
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
