import { generateCity } from '../../../src-core/samples/city.ts';
import { threeStations } from '../../support/scenarios.ts';

export const PRICES = {
  name: 'Green',
  pricePerKm: 2,
  pricePerHour: 60,
  fuelPerHour: 6,
  relocationPerHour: 30,
  carPerDay: 10,
  spacePerDay: 1,
};

/** A, B and C lie on a line, 10 km apart, and a kilometre takes a minute. Rows are [from, to, at, more]. */
export function lineTown(rows, changes = {}) {
  const demand = rows.map(([from, to, at, more]) => ({
    from,
    to,
    at,
    step: Math.floor(at / 60),
    trips: 1,
    ...more,
  }));
  return threeStations({
    time: { start: '06:00', stepMinutes: 60, steps: 3 },
    speedKmh: 60,
    distanceKm: [
      [0, 10, 20],
      [10, 0, 10],
      [20, 10, 0],
    ],
    stations: [...'ABC'].map((id) => ({ id, name: id, capacity: 9 })),
    operators: [PRICES],
    demand: [],
    history: [{ date: '2024-03-04', demand }],
    ...changes,
  });
}

export const resultOf = (market, ...plans) => ({ market, plans });

/** Small enough to plan in a moment. `own` changes both operators. */
export function smallTown({ own = {}, ...changes } = {}, options = {}) {
  const city = generateCity({
    stations: 6,
    steps: 6,
    trips: 60,
    capacity: 12,
    historyDays: 4,
    ...options,
  });
  return {
    ...city,
    operators: city.operators.map((operator) => ({
      ...operator,
      carPerDay: 8,
      spacePerDay: 3,
      ...own,
    })),
    ...changes,
  };
}
