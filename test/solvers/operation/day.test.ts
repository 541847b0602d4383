import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSimulatedDay } from '../../../src-core/model/check/operation.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import { runCheckedDay } from '../../../src-core/solvers/operation/checked-day.ts';
import { Day } from '../../../src-core/solvers/operation/day.ts';
import { simulate } from '../../../src-core/solvers/operation/simulate.ts';
import { Timeline } from '../../../src-core/solvers/operation/timeline.ts';
import { Town } from '../../../src-core/solvers/operation/town.ts';
import { trainedOn } from '../../../src-core/solvers/operation/trained.ts';
import { drawnDays, travellersOf } from '../../../src-core/solvers/operation/travellers.ts';
import { allocatedScenarios } from '../../replay/allocations.ts';
import { lineTown, PRICES, resultOf } from './towns.ts';

// A trip of 10 km leaves 20 + 10 − 1 = 29. A move of 10 km costs 30 × 25/60 + 1 = 13.5, and one of
// 20 km 30 × 35/60 + 2 = 19.5.
function run(scenario, plans, { market = 'single', moves = {} } = {}) {
  const town = new Town(scenario, market, plans.length);
  const scripted = { dispatch: (_, tick, order) => moves[tick] && order(...moves[tick]) };
  const day = runCheckedDay(town, plans, [scripted], travellersOf(town, scenario.history[0], 1));
  return { ...day, town, servedBy: [...day.servedBy] };
}

const oneCar = { spaces: [1, 1, 1], cars: [1, 0, 0] };

describe('a day worked by hand', () => {
  it('parks a car after its drive, and pays for the night although the closing is open', () => {
    const rows = [
      ['A', 'B', 5],
      ['B', 'C', 14.9],
      ['B', 'C', 15],
      ['A', 'B', 100],
    ];
    const day = run(lineTown(rows, { closing: 'open' }), [oneCar]);
    expect(day.servedBy).toEqual([0, -1, 0, -1]);
    expect(day.night).toEqual([[{ from: 2, to: 0, count: 1 }]]);
    expect(day.profit[0]).toBeCloseTo(2 * 29 - 19.5 - 13, 9);
  });

  it('reserves the destination at booking, frees the origin at once, and takes rows in order', () => {
    const rows = [
      ['C', 'A', 5],
      ['A', 'B', 5],
      ['C', 'B', 5],
      ['C', 'A', 5],
    ];
    const day = run(lineTown(rows), [{ spaces: [1, 1, 1], cars: [1, 0, 1] }]);
    expect(day.servedBy).toEqual([-1, 0, -1, 0]);
    expect([...day.lackedSpace]).toEqual([1, 0, 1, 0]);
  });

  it("keeps a round trip's space, and bills its own minutes and kilometres", () => {
    const rows = [
      ['A', 'A', 0, { minutes: 90, km: 7 }],
      ['B', 'A', 30],
    ];
    const day = run(lineTown(rows), [{ spaces: [1, 1, 0], cars: [1, 1, 0] }]);
    expect(day.servedBy).toEqual([0, -1]);
    expect(day.profit[0]).toBeCloseTo(14 + 90 - 9 - 22, 9);
  });

  it("frees a move's origin after the lead, and parks the car after the drive", () => {
    const rows = [
      ['C', 'A', 24],
      ['C', 'A', 25],
      ['B', 'C', 34],
      ['B', 'C', 35],
    ];
    const day = run(lineTown(rows), [{ spaces: [1, 1, 1], cars: [1, 0, 1] }], {
      moves: { 1: [0, 1] },
    });
    expect(day.servedBy).toEqual([-1, 0, -1, 0]);
    // C→A leaves 58.
    expect(day.profit[0]).toBeCloseTo(58 + 29 - 13.5 - 23, 9);
  });

  it('orders a move before a booking at the same instant', () => {
    expect(run(lineTown([['A', 'C', 10]]), [oneCar], { moves: { 1: [0, 1] } }).servedBy).toEqual([
      -1,
    ]);
  });

  it("drives at the speed of the booking's step, and at the last step's by night", () => {
    const day = run(lineTown([['A', 'B', 59]], { speedKmh: [30, 60, 20] }), [oneCar]);
    expect(day.profit[0]).toBeCloseTo(20 + 20 - 2 - (22.5 + 3) - 13, 9);
  });

  it('charges the tariff, the cost by the kilometre, rents and opening costs', () => {
    const operators = [
      { ...PRICES, unlockFee: 5, billingMinutes: 15, costPerKm: 0.5, leadMinutes: 0 },
    ];
    const stations = [...'ABC'].map((id) => ({
      id,
      name: id,
      capacity: 9,
      rentPerDay: 2,
      openPerDay: 4,
    }));
    const day = run(lineTown([['A', 'B', 5]], { operators, stations }), [
      { ...oneCar, spaces: [1, 1, 0] },
    ]);
    expect(day.profit[0]).toBeCloseTo(5 + 20 + 15 - 1 - 5 - (5 + 1 + 5) - 10 - 2 * 7, 9);
  });

  it('serves in the order of priority, among any number of operators', () => {
    const scenario = {
      ...lineTown([['A', 'B', 5, { trips: 4 }]]),
      operators: [PRICES, PRICES, PRICES],
    };
    expect(run(scenario, [oneCar, oneCar, oneCar], { market: 'priority' }).servedBy).toEqual([
      0, 1, 2, -1,
    ]);
  });
});

describe('travellers', () => {
  const many = (scenario, count = 2000) => ({
    ...scenario,
    history: Array.from({ length: count }, (_, day) => ({
      ...scenario.history[0],
      date: `${day}`,
    })),
  });
  const served = (scenario, market, ...plans) =>
    simulate(many(scenario), resultOf(market, ...plans), { dispatch: false }).meanServed;
  const ample = { spaces: [4, 4, 0], cars: [4, 0, 0] };

  it('choose by the logit rule', () => {
    const operators = [PRICES, { ...PRICES, pricePerKm: 6 }];
    const plans = [{ spaces: [3, 1, 0], cars: [3, 0, 0] }, oneCar];
    const [leader, follower] = served(lineTown([['A', 'B', 5]], { operators }), 'choice', ...plans);
    // Fares of 30 and 70, and 3 cars against 1.
    expect(leader).toBeCloseTo(1 / (1 + Math.exp(-0.4 - 0.5)), 1.2);
    expect(leader + follower).toBeCloseTo(1, 9);
  });

  it('choose by their kind', () => {
    const operators = [PRICES, { ...PRICES, pricePerKm: 6 }];
    const travellers = [
      { name: 'Thrifty', share: 0.3, choiceWeights: { cost: 100, cars: 0, spaces: 0 } },
      { name: 'Hurried', share: 0.7, choiceWeights: { cost: 0, cars: 100, spaces: 0 } },
    ];
    const scenario = lineTown([['A', 'B', 5]], { operators, travellers });
    expect(served(scenario, 'choice', oneCar, ample)[0]).toBeCloseTo(0.3, 1.2);
  });

  it('take a fraction of a trip as its chance', () => {
    expect(served(lineTown([['A', 'B', 5, { trips: 0.3 }]]), 'single', ample)[0]).toBeCloseTo(
      0.3,
      1.3,
    );
  });

  it.each([0.5, 2])("are thinned or topped up at %d times today's fare", (factor) => {
    const today = { pricePerKm: 2 / factor, pricePerHour: 60 / factor };
    const scenario = lineTown([['A', 'B', 65]], { priceResponse: { elasticity: 1, today } });
    expect(served(scenario, 'single', ample)[0]).toBeCloseTo(Math.exp(1 - factor), 1.2);
  });
});

describe('any day', () => {
  it.each(['priority', 'choice'])(
    'conserves cars and overflows no station (%s)',
    async (market) => {
      let moves = 0;
      const drivers = fc.constantFrom(undefined, 0, 1, 2);
      const property = fc.property(
        allocatedScenarios({ maxSteps: 8, maxRows: 40 }),
        drivers,
        fc.nat(20),
        (drawn, maxDrivers, leadMinutes) => {
          const { plans } = drawn;
          const operators = drawn.scenario.operators.map((own) => ({
            ...own,
            pricePerKm: 5,
            maxDrivers,
            leadMinutes,
          }));
          const town = new Town({ ...drawn.scenario, operators }, market, 2);
          const { dispatchers } = trainedOn(town, [], plans);
          const travellers = travellersOf(town, drawnDays(town, 3, 1)[0], 3);
          const day = new Day(town);
          const isSound = () =>
            day.fleets.every((fleet, operator) => {
              const { parked, rentedTo, movingTo, leaving, free, busyDrivers } = fleet;
              const { spaces, cars } = plans[operator];
              const taken = (at) => parked[at] + rentedTo[at] + movingTo[at] + leaving[at];
              return (
                sum(parked) + sum(rentedTo) + sum(movingTo) === sum(cars) &&
                spaces.every(
                  (count, at) => parked[at] >= 0 && free[at] >= 0 && taken(at) + free[at] === count,
                ) &&
                busyDrivers <= (maxDrivers ?? Infinity)
              );
            });
          const look = () => expect(isSound()).toBe(true);
          day.run(new Timeline(town, travellers), plans, dispatchers, {
            onBooking: look,
            onMove: look,
            onTick: look,
          });
          moves += runCheckedDay(town, plans, dispatchers, travellers).moves.length;
        },
      );
      await fc.assert(property, { seed: 12, numRuns: 30 });
      expect(moves).toBeGreaterThan(10);
    },
  );
});

describe('the checker of a simulated day', () => {
  const scenario = lineTown(
    [
      ['A', 'B', 5],
      ['A', 'C', 6],
      ['C', 'A', 100],
    ],
    { operators: [{ ...PRICES, maxDrivers: 1 }] },
  );
  const plans = [{ spaces: [2, 1, 1], cars: [2, 0, 0] }];
  const day = run(scenario, plans);
  const move = (from, to, at) => ({ operator: 0, from, to, at });

  it.each([
    [{ servedBy: [0, -1, -1] }, 'is refused, though possible'],
    [{ moves: [move(0, 2, 0)] }, "at minute 6 is not Green's to serve"],
    [{ moves: [move(1, 0, 10)] }, 'lacks a parked car'],
    [{ moves: [move(1, 2, 20)] }, 'lacks a free space'],
    [{ moves: [move(1, 0, 30), move(2, 0, 40)] }, 'lacks a free driver'],
    [{ night: [[]] }, 'station "A" has 1 cars the next morning, not 2'],
    [{ profit: [day.profit[0] + 0.01] }, 'the stated profit is'],
  ])('refuses %j', (changes, message) => {
    expect([...checkSimulatedDay(day.town, plans, day)]).toEqual([]);
    const [first] = checkSimulatedDay(day.town, plans, { ...day, ...changes });
    expect(first.message).toContain(message);
  });
});
