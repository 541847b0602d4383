import { mean } from '../../model/numbers.ts';
import type { DispatchSheet } from '../../model/simulation.ts';
import type { Dispatcher } from './dispatcher.ts';
import { PARAMETERS } from './parameters.ts';
import type { Town } from './town.ts';

type Thresholds = Pick<DispatchSheet, 'bringBelow' | 'takeAbove'>;

/** Where a car's value crosses the price at which the neighbours usually give or take one. */
export function thresholds(
  town: Town,
  { tables, experience }: Dispatcher,
  spaces: number[],
): Thresholds {
  const { supply, outlet } = experience;
  const hours = Map.groupBy(Array(town.ticks).keys(), (tick) =>
    town.hourAt(tick * PARAMETERS.tickMinutes),
  );
  const byHour = (station: number, keeps: (entry: number, cell: number) => boolean): number[] =>
    [...hours.values()].map((ticks) => {
      const counts = ticks.map((tick) => {
        const start = tick * tables.width + tables.offset[station];
        let cars = 0;
        while (cars < spaces[station] && keeps(start + cars, station * town.ticks + tick)) cars++;
        return cars;
      });
      return Math.round(mean(counts));
    });
  const isWorthBringing = (entry: number, cell: number): boolean =>
    supply.rate[cell] > 0 && tables.bring[entry] > supply.worth[cell];
  const isWorthKeeping = (entry: number, cell: number): boolean =>
    outlet.rate[cell] === 0 || tables.take[entry + 1] >= outlet.worth[cell];

  const bringBelow = spaces.map((_, station) => byHour(station, isWorthBringing));
  const takeAbove = spaces.map((_, station) =>
    byHour(station, isWorthKeeping).map((cars, hour) => Math.max(cars, bringBelow[station][hour])),
  );
  return { bringBelow, takeAbove };
}
