import type { Scenario } from '../../../src-core/model/scenario.ts';
import { numberReader } from './readers.ts';
import { byRowName, type Sheet } from './sheet.ts';
import { stepLabels, stepReader } from './step-times.ts';

export function speedSheet(scenario: Scenario, speeds: number[]): Sheet {
  const clocks = stepLabels(scenario.time);
  return {
    title: 'Speeds',
    rowCount: speeds.length,
    columns: [
      {
        field: 'step',
        heading: 'Departure',
        aliases: ['time', 'hour'],
        read: stepReader(scenario.time),
        value: (row) => row,
        text: (row) => clocks[row],
        fixed: true,
        width: 140,
      },
      {
        field: 'speed',
        heading: 'Speed (km/h)',
        aliases: ['km/h'],
        read: numberReader({ above: 0 }),
        value: (row) => speeds[row],
        path: (row) => ['speedKmh', row],
        numeric: true,
        decimals: 1,
        width: 140,
      },
    ],
    ...byRowName('step', (changes) => {
      const speedKmh = [...speeds];
      for (const { index, values } of changes)
        speedKmh[index] = Number(values.speed ?? speeds[index]);
      return { ...scenario, speedKmh };
    }),
  };
}
