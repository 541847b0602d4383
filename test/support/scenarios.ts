import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as fc from 'fast-check';
import { parseScenario } from '../../src-core/model/scenario-schema.ts';

export const THREE_STATIONS_PATH = fileURLToPath(
  new URL('../fixtures/three-stations.json', import.meta.url),
);

const SHARED = new URL('../../../shared/', import.meta.url);

/** Reference cases and real data lie beside the checkout, where they exist at all. */
export const hasShared = existsSync(new URL('cases/', SHARED));
export const sharedPath = (relative) => fileURLToPath(new URL(relative, SHARED));

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export const sharedCase = (name) => parseScenario(readJson(sharedPath(`cases/${name}.json`)));

export const threeStations = (changes = {}) =>
  parseScenario({ ...readJson(THREE_STATIONS_PATH), ...changes });

/**
 * The optimum of `threeStations`. It serves both A→B (2 × 73.6), C→B and one B→C (2 × 26.8) and
 * both A→C (2 × 90.4), relocates two cars B→A (2 × 42.4), and keeps 3 cars (51) and 5 spaces (60):
 * 381.6 − 84.8 − 111 = 185.8.
 */
export const threeStationsResult = () => ({
  format: 'carshare-result',
  version: 1,
  market: 'single',
  engine: 'optimizer',
  flows: 'whole',
  seed: 1,
  status: 'optimal',
  seconds: 0.1,
  plans: [
    {
      spaces: [2, 2, 1],
      cars: [2, 0, 1],
      served: [2, 1, 1, 2],
      relocations: [
        { from: 'B', to: 'A', step: 1, count: 1 },
        { from: 'B', to: 'A', step: 2, count: 1 },
      ],
      profit: 185.8,
      bound: 185.8,
    },
  ],
});

const integer = (min, max) => fc.integer({ min, max });
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

const operatorPrices = fc.record({
  pricePerKm: fc.constantFrom(0.5, 1, 2),
  pricePerHour: integer(0, 30),
  fuelPerHour: integer(0, 10),
  relocationPerHour: integer(0, 15),
  carPerDay: integer(0, 25),
  spacePerDay: integer(0, 15),
});

function demandRow(stations, steps, trips) {
  const row = fc.record({
    from: integer(0, stations - 1),
    to: integer(0, stations - 1),
    step: integer(0, steps - 1),
    trips,
    isTimed: fc.constantFrom(false, false, true),
    minutes: integer(5, 150),
    km: integer(1, 60),
  });
  return row.map(({ from, to, isTimed, minutes, km, ...rest }) => ({
    from: `S${from}`,
    to: `S${to}`,
    ...rest,
    ...(isTimed || from === to ? { minutes, km } : {}),
  }));
}

/** Small random scenarios with two operators, both closings, round trips and uneven distances. */
export function randomScenarios({
  maxStations = 4,
  maxSteps = 6,
  maxRows = 12,
  maxCapacity = 5,
  fractional = false,
  equalOperators = false,
} = {}) {
  const trips = fractional ? integer(1, 12).map((quarters) => quarters / 4) : integer(1, 3);
  const parts = fc.tuple(integer(2, maxStations), integer(2, maxSteps)).chain(([count, steps]) =>
    fc.record({
      capacities: listOf(integer(0, maxCapacity), count),
      distances: listOf(listOf(integer(5, 70), count), count),
      speedKmh: listOf(integer(25, 50), steps),
      prices: listOf(operatorPrices, 2),
      closing: fc.constantFrom('open', 'restore'),
      demand: fc.array(demandRow(count, steps, trips), { maxLength: maxRows, size: 'max' }),
    }),
  );
  return parts.map(({ capacities, distances, prices, ...rest }) =>
    threeStations({
      ...rest,
      name: 'Random',
      time: { start: '06:00', stepMinutes: 60, steps: rest.speedKmh.length },
      stations: capacities.map((capacity, i) => ({ id: `S${i}`, name: `Station ${i}`, capacity })),
      distanceKm: distances.map((row, from) => row.map((km, to) => (from === to ? 0 : km))),
      operators: [
        { name: 'Leader', ...prices[0] },
        { name: 'Follower', ...prices[equalOperators ? 0 : 1] },
      ],
    }),
  );
}
