import { readScenarioFile } from '../../../src-core/files/documents.ts';
import { generateCity } from '../../../src-core/samples/city.ts';
import { carshare } from '../../support/cli.ts';
import { temporaryFolder } from '../../support/folders.ts';
import { hasShared, sharedCase, sharedPath } from '../../support/scenarios.ts';

const QUARTER_HOURS = { steps: 72, stepMinutes: 15 };

/** Generated cities of the sizes of the reference cases. */
const GENERATED = {
  'metro-22': {},
  'metro-22-tight': { capacity: 24, closing: 'restore' },
  'metro-60': { stations: 60, steps: 36, stepMinutes: 30, trips: 6000 },
  'metro-100': { stations: 100, ...QUARTER_HOURS, trips: 20_000 },
  'metro-300': { stations: 300, ...QUARTER_HOURS, trips: 50_000, capacity: 60 },
};

/** A generated city of a reference case's size, then the case itself where it is present. */
export function* citiesLike(name) {
  if (name in GENERATED) {
    const scenario = generateCity({ seed: 5, ...GENERATED[name] });
    yield { label: `generated, like \`${name}\``, scenario, isReference: false };
  }
  if (hasShared) yield { label: `\`${name}\``, scenario: sharedCase(name), isReference: true };
}

/** The weekdays of Oslo's February 2022, at the prices of `oslo-30`. */
export async function importOslo(...flags) {
  const folder = temporaryFolder();
  const { code, stderr } = await carshare([
    ...['import', sharedPath('data/oslo/22_02.csv'), '--out', folder.file('oslo.json')],
    ...['--stations', sharedPath('data/oslo/station_information.json')],
    ...['--like', sharedPath('cases/oslo-30.json')],
    ...['--timezone', 'Europe/Oslo', '--days', 'weekdays', ...flags],
  ]);
  if (code !== 0) throw new Error(stderr);
  const scenario = await readScenarioFile(folder.file('oslo.json'));
  folder.remove();
  return scenario;
}
