import { traceStock } from '../../model/ledger.ts';
import { mean } from '../../model/numbers.ts';
import { stepClocks } from '../periods.ts';
import { flowUnit, type RunAnalysis } from './analysis.ts';
import type { Table } from '../table.ts';

/** The moments at which cars are counted. An open day has no closing stock: late arrivals leave. */
export function stockClocks({ scenario }: RunAnalysis): string[] {
  const clocks = stepClocks(scenario.time);
  return scenario.closing === 'restore' ? clocks : clocks.slice(0, -1);
}

/** Cars parked, by operator, station and the moments of `stockClocks`. */
export function stockByStation(analysis: RunAnalysis): number[][][] {
  const clocks = stockClocks(analysis);
  return analysis.result.plans.map(({ cars }, operator) => {
    const days = analysis.days[operator].map((day) => traceStock(analysis.network, cars, day));
    return cars.map((_, station) =>
      clocks.map((_, step) => Math.max(0, mean(days.map(({ stock }) => stock[station][step])))),
    );
  });
}

export function stockTable(analysis: RunAnalysis): Table {
  const unit = flowUnit(analysis);
  return {
    title: 'Cars through the day',
    note: 'Cars parked at each station as each step begins.',
    columns: [
      { label: 'Station', unit: 'text' },
      { label: 'Operator', unit: 'text' },
      ...stockClocks(analysis).map((label) => ({ label, unit })),
    ],
    rows: stockByStation(analysis).flatMap((stations, operator) =>
      stations.map((levels, station) => [
        analysis.stations[station],
        analysis.operators[operator],
        ...levels,
      ]),
    ),
  };
}
