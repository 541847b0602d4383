import type { Scenario } from '../../../src-core/model/scenario.ts';
import { estimatedKm } from '../../../src-core/model/distance.ts';
import { numberReader, stationLabels, stationReader } from './readers.ts';
import { AMOUNT } from '../../../src-core/model/fields.ts';
import { byRowName, type Sheet, type SheetColumn } from './sheet.ts';

// Tables often leave their diagonal blank.
const readKm = numberReader({ ...AMOUNT, optional: true });

/** A row an origin and a column a destination, whose field is its index. */
export function distanceSheet(scenario: Scenario): Sheet {
  const { stations, distanceKm, detourFactor } = scenario;
  const names = stationLabels(scenario);

  function km(from: number, to: number): number | undefined {
    if (from >= stations.length) return undefined;
    return distanceKm?.[from][to] ?? estimatedKm(stations[from], stations[to], detourFactor);
  }

  const destinations = stations.map(({ id }, to): SheetColumn => ({
    field: String(to),
    heading: names[to],
    aliases: [id],
    read: readKm,
    value: (from) => km(from, to),
    numeric: true,
    decimals: scenario.roads ? 3 : 2,
    fixed: !distanceKm,
    width: 112,
  }));

  return {
    title: 'Distances in kilometres',
    rowCount: stations.length,
    columns: [
      {
        field: 'from',
        heading: 'From (row) to (column), km',
        aliases: ['from', 'origin', 'station', 'id'],
        read: stationReader(scenario, 'index'),
        value: (row) => names[row],
        fixed: true,
        width: 190,
      },
      ...destinations,
    ],
    ...byRowName('from', (changes) => {
      const matrix = [...(distanceKm ?? [])];
      for (const { index, values } of changes) {
        matrix[index] = matrix[index].map((old, to) =>
          to in values ? Number(values[to] ?? 0) : old,
        );
      }
      return { ...scenario, distanceKm: matrix };
    }),
  };
}
