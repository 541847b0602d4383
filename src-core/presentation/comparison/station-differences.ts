import { sum } from '../../model/numbers.ts';
import type { Comparison } from './comparison.ts';
import { distinctNames } from '../names.ts';
import { stationTotals } from '../run/station-table.ts';
import type { Cell, Column, Table } from '../table.ts';

/** One station's spaces and cars in each run, of all operators. A run that lacks it has none. */
export interface StationAcrossRuns {
  name: string;
  spaces: number[];
  cars: number[];
}

/** The stations of all the runs, matched by id, with the baseline's first. */
export function stationsAcrossRuns({ runs, baseline }: Comparison): StationAcrossRuns[] {
  const namesById = new Map<string, string>();
  for (const { network, stations } of [runs[baseline], ...runs]) {
    network.stationIds.forEach((id, index) => {
      if (!namesById.has(id)) namesById.set(id, stations[index]);
    });
  }
  const ids = [...namesById.keys()];
  const names = distinctNames([...namesById.values()], (index) => ids[index]);
  const [spaces, cars] = (['spaces', 'cars'] as const).map((of) => {
    const totals = runs.map((run) => stationTotals(run, of));
    return ids.map((id) =>
      runs.map(({ network }, run) => totals[run][network.stationIndex.get(id) ?? -1] ?? 0),
    );
  });
  return names.map((name, index) => ({ name, spaces: spaces[index], cars: cars[index] }));
}

/** By how many spaces and cars the given runs differ from the baseline at a station. */
export function changeSize(station: StationAcrossRuns, baseline: number, runs: number[]): number {
  const changes = [station.spaces, station.cars].flatMap((counts) =>
    runs.map((run) => Math.abs(counts[run] - counts[baseline])),
  );
  return sum(changes);
}

export function stationDifferenceTable(comparison: Comparison): Table {
  const { runs, names, baseline } = comparison;
  const others = [...runs.keys()].filter((index) => index !== baseline);
  const stations = stationsAcrossRuns(comparison);
  const size = (station: StationAcrossRuns): number => changeSize(station, baseline, others);
  const changed = stations
    .filter((station) => size(station) > 0)
    .sort((one, other) => size(other) - size(one));

  const row = ({ name, spaces, cars }: StationAcrossRuns): Cell[] => [
    name,
    spaces[baseline],
    cars[baseline],
    ...others.flatMap((run) => [spaces[run] - spaces[baseline], cars[run] - cars[baseline]]),
  ];
  const totals = (of: 'spaces' | 'cars'): number[] => runs.map(({ total }) => total[of]);
  return {
    title: 'Station differences',
    note:
      changed.length > 0
        ? `Spaces and cars of all operators, against the baseline. ${changed.length} of ${stations.length} stations differ.`
        : 'Every station has the same spaces and cars in all these runs.',
    columns: [
      { label: 'Station', unit: 'text' },
      { label: 'Baseline: spaces', unit: 'count' },
      { label: 'Baseline: cars', unit: 'count' },
      ...others.flatMap((run): Column[] => [
        { label: `${names[run]}: spaces`, unit: 'change' },
        { label: `${names[run]}: cars`, unit: 'change' },
      ]),
    ],
    rows: changed.map(row),
    total: row({ name: 'All stations', spaces: totals('spaces'), cars: totals('cars') }),
  };
}
