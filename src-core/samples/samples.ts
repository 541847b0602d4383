import type { Scenario } from '../model/scenario.ts';
import { generateCity } from './city.ts';
import { equalRivals } from './paper-prices.ts';

export interface Sample {
  id: string;
  /** Also the name of the scenario. */
  title: string;
  description: string;
  build(): Scenario;
}

function sample(about: Omit<Sample, 'build'>, build: () => Scenario): Sample {
  return { ...about, build: () => ({ ...build(), name: about.title }) };
}

function observedTown(): Scenario {
  const town = generateCity({
    seed: 3,
    stations: 8,
    steps: 16,
    trips: 90,
    capacity: 12,
    closing: 'restore',
    historyDays: 20,
    radiusKm: 7,
    rentalTimes: true,
  });
  const operators = equalRivals({
    pricePerKm: 0.6,
    pricePerHour: 16,
    fuelPerHour: 3,
    relocationPerHour: 12,
    carPerDay: 16,
    spacePerDay: 3,
  });
  return { ...town, currency: 'EUR', operators };
}

/** Generated from fixed seeds: the same on every machine, and no real place. */
export const SAMPLES: Sample[] = [
  sample(
    {
      id: 'tiny',
      title: 'Five stations (synthetic)',
      description: '5 stations, 8 hours and 60 trips: small enough to follow every car.',
    },
    () => generateCity({ seed: 1, stations: 5, steps: 8, trips: 60, capacity: 10 }),
  ),
  sample(
    {
      id: 'paper',
      title: 'Paper-sized city (synthetic)',
      description:
        '22 stations, 18 hours and 1,863 trips, with two operators at the prices of Lu (2022).',
    },
    () => generateCity({ seed: 1 }),
  ),
  sample(
    {
      id: 'history',
      title: 'Town with 20 days of history (synthetic)',
      description:
        '8 stations and 20 weekdays with rental times: replay a plan, or plan for history.',
    },
    observedTown,
  ),
];
