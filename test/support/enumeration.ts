import { createRandom, randomInteger } from '../../src-core/model/random.ts';
import { threeStations } from './scenarios.ts';

/**
 * The choice market by trying every allocation, written from the model's rules alone. Its markets
 * have one step: travellers then see just the opening cars and free spaces, and each station's
 * cars serve its best trips first, so an allocation's best day needs no solver.
 */
export function oneStepMarket(
  seed,
  { operators = 2, stations = 2, capacity = 4, ...changes } = {},
) {
  const random = createRandom(seed);
  const draw = (low, high) => randomInteger(random, low, high);
  const ids = Array.from({ length: stations }, (_, at) => `S${at}`);
  const rowsFrom = (from) =>
    ids
      .filter((to) => to !== from)
      .map((to) => ({ from, to, step: 0, trips: draw(4, 14) / 4, minutes: 60, km: draw(30, 90) }));
  return threeStations({
    time: { start: '06:00', stepMinutes: 60, steps: 1 },
    speedKmh: 30,
    closing: 'open',
    stations: ids.map((id) => ({ id, name: id, capacity })),
    distanceKm: ids.map(() => ids.map(() => 30)),
    demand: ids.flatMap(rowsFrom),
    operators: Array.from({ length: operators }, (_, at) => ({
      name: `No. ${at + 1}`,
      pricePerKm: draw(8, 12) / 10,
      pricePerHour: 0,
      fuelPerHour: 5,
      relocationPerHour: 10,
      carPerDay: draw(5, 20),
      spacePerDay: draw(3, 15),
    })),
    ...changes,
  });
}

const total = (values) => values.reduce((a, b) => a + b, 0);

export function profitOf(scenario, allocations, me) {
  const { operators, stations, demand, choiceSet, choiceWeights } = scenario;
  const { travellers = [{ share: 1, choiceWeights }] } = scenario;
  const indexOf = (id) => stations.findIndex((station) => station.id === id);
  const offers = demand.map((row) => {
    const [from, to] = [indexOf(row.from), indexOf(row.to)];
    const fares = operators.map(({ pricePerKm }) => pricePerKm * row.km);
    const cars = allocations.map((one) => one.cars[from]);
    const free = allocations.map((one) => one.spaces[to] - one.cars[to]);
    const shares = travellers.map(({ share, choiceWeights: weight }) => {
      const odds = allocations.map(({ spaces }, y) =>
        choiceSet === 'present' && spaces[from] * spaces[to] === 0
          ? 0
          : Math.exp(
              (-weight.cost * fares[y]) / total(fares) +
                (weight.cars * cars[y]) / Math.max(total(cars), 1) +
                (weight.spaces * free[y]) / Math.max(total(free), 1),
            ),
      );
      return (share * odds[me]) / (total(odds) || 1);
    });
    return {
      from,
      trips: row.trips * total(shares),
      margin: fares[me] - operators[me].fuelPerHour,
    };
  });

  const { spaces, cars } = allocations[me];
  const parked = [...cars];
  let profit = -operators[me].carPerDay * total(cars) - operators[me].spacePerDay * total(spaces);
  for (const { from, trips, margin } of offers.sort((a, b) => b.margin - a.margin)) {
    const served = Math.min(trips, parked[from]);
    parked[from] -= served;
    profit += served * margin;
  }
  return profit;
}

function* allocationsWithin([room, ...rest]) {
  if (room === undefined) return yield { spaces: [], cars: [] };
  for (const later of allocationsWithin(rest)) {
    for (let spaces = 0; spaces <= room; spaces++) {
      for (let cars = 0; cars <= spaces; cars++) {
        yield { spaces: [spaces, ...later.spaces], cars: [cars, ...later.cars] };
      }
    }
  }
}

/** An operator's best allocation and its profit, with all the others held still. */
export function enumeratedReply(scenario, allocations, me) {
  const others = allocations.filter((_, at) => at !== me);
  const room = scenario.stations.map(({ capacity }, at) =>
    Math.min(
      Math.floor(capacity * (scenario.maxSpaceShare ?? 1)),
      capacity - total(others.map(({ spaces }) => spaces[at])),
    ),
  );
  let best = { profit: -Infinity };
  for (const allocation of allocationsWithin(room)) {
    const profit = profitOf(scenario, allocations.with(me, allocation), me);
    if (profit > best.profit + 1e-9) best = { allocation, profit };
  }
  return best;
}

/** The most that the leader of two operators can earn, the follower giving its best reply. */
export function enumeratedLeaderProfit(scenario) {
  let best = -Infinity;
  for (const leader of allocationsWithin(scenario.stations.map(({ capacity }) => capacity))) {
    const { allocation } = enumeratedReply(scenario, [leader, leader], 1);
    best = Math.max(best, profitOf(scenario, [leader, allocation], 0));
  }
  return best;
}
