import { describe, expect, it } from 'vitest';
import { totalTrips } from '../../src-core/model/scenario.ts';
import { PARAMETERS, SWEEP_PARAMETERS } from '../../src-core/model/sweep/parameters.ts';
import { resolveSweep, varyScenario } from '../../src-core/model/sweep/plan.ts';
import { gridValues, rangeValues } from '../../src-core/model/sweep/spec.ts';
import { threeStations } from '../support/scenarios.ts';

const axis = (parameter, values, operator = 'both') => ({ parameter, operator, values });
const vary = (scenario, parameter, value, operator = 'both') =>
  varyScenario(scenario, [axis(parameter, [value], operator)], [value]);

describe('a range', () => {
  it.each([
    [
      [0.1, 0.3, 0.1],
      [0.1, 0.2, 0.3],
    ],
    [
      [0, 1, 0.4],
      [0, 0.4, 0.8],
    ],
    [[5, 5, 1], [5]],
  ])('%j holds %j', ([from, to, step], values) => {
    expect(rangeValues(from, to, step)).toEqual(values);
  });

  it.each([
    [[1, 2, 0], 'above 0'],
    [[2, 1, 1], 'below its start'],
    [[0, 1e9, 1e-9], 'at most 400 values'],
  ])('%j is refused', ([from, to, step], cause) => {
    expect(() => rangeValues(from, to, step)).toThrow(cause);
  });
});

describe('varying a scenario', () => {
  const withEverything = () =>
    threeStations({
      stations: threeStations().stations.map((one) => ({
        ...one,
        rentPerDay: 2,
        openPerDay: 9,
        zone: 'All',
      })),
      zoneRules: [{ zone: 'All', minSpaceShare: 0.2 }],
      priceResponse: { elasticity: 0.5, today: { pricePerKm: 1, pricePerHour: 6 } },
    });

  it.each(SWEEP_PARAMETERS)('changes it by %s, and leaves the original alone', (parameter) => {
    const scenario = withEverything();
    expect(vary(scenario, parameter, 3)).not.toEqual(scenario);
    expect(scenario).toEqual(withEverything());
  });

  it.each(SWEEP_PARAMETERS.filter((name) => !name.endsWith('Level')))('sets %s alone', (name) => {
    const varied = vary(withEverything(), name, 3);
    const changed = SWEEP_PARAMETERS.filter(
      (other) => PARAMETERS[other].read(varied, 1) !== PARAMETERS[other].read(withEverything(), 1),
    );
    expect(changed).toEqual([name]);
    expect(PARAMETERS[name].read(varied, 1)).toBe(3);
  });

  it.each([
    ['leader', [9, 1.5]],
    ['follower', [1, 9]],
    ['both', [9, 9]],
  ])('sets the price of %s', (operator, prices) => {
    const { operators } = vary(threeStations(), 'pricePerKm', 9, operator);
    expect(operators.map((entry) => entry.pricePerKm)).toEqual(prices);
  });

  it('scales the history with the demand, and capacities to whole spaces', () => {
    const history = [{ date: '2024-03-04', demand: threeStations().demand }];
    const busier = vary(threeStations({ history }), 'demandLevel', 1.5);
    expect([busier, busier.history[0]].map((day) => totalTrips(day.demand))).toEqual([12, 12]);
    const { stations } = vary(threeStations(), 'capacityLevel', 0.7);
    expect(stations.map((station) => station.capacity)).toEqual([1, 3, 3]);
  });

  it("gives the trips that a higher level adds no observed order's booking time", () => {
    const row = { from: 'A', to: 'B', step: 0 };
    const history = [{ date: '2024-03-04', demand: [{ ...row, at: 7, trips: 1 }] }];
    const rowsAt = (level) =>
      vary(threeStations({ history }), 'demandLevel', level).history[0].demand;
    expect(rowsAt(3)).toEqual([
      { ...row, at: 7, trips: 1 },
      { ...row, trips: 2 },
    ]);
    expect(rowsAt(0.5)).toEqual([{ ...row, at: 7, trips: 0.5 }]);
  });
});

describe('resolving a sweep', () => {
  const resolve = (axes, request = {}, scenario = threeStations()) =>
    resolveSweep(scenario, { axes, request });

  it('sorts the values, drops repeats, and crosses two axes', () => {
    const { axes } = resolve([axis('carPerDay', [20, 3, 20]), axis('demandLevel', [2, 1])]);
    expect(gridValues(axes)).toEqual([
      [3, 1],
      [3, 2],
      [20, 1],
      [20, 2],
    ]);
  });

  it('gives every point expected flows where one needs them', () => {
    expect(resolve([axis('demandLevel', [1, 2])]).request.flows).toBe('whole');
    expect(resolve([axis('demandLevel', [1, 1.5])]).request.flows).toBe('expected');
  });

  it('takes each operator’s price as an axis of its own', () => {
    const axes = [axis('pricePerKm', [1], 'leader'), axis('pricePerKm', [2], 'follower')];
    expect(resolve(axes, { market: 'priority' }).axes).toEqual(axes);
  });

  const many = rangeValues(1, 21, 1);
  it.each([
    [[axis('costWeight', [1])], { market: 'priority' }, 'only in the choice market'],
    [[axis('maxSpaceShare', [0.5])], {}, 'only among rivals'],
    [[axis('pricePerKm', [1], 'follower')], {}, 'has no follower'],
    [[axis('capacity', [1], 'leader')], {}, 'the same for all operators'],
    [[axis('pricePerKm', [1]), axis('pricePerKm', [1], 'leader')], {}, 'set the same thing'],
    [[axis('capacity', [1]), axis('capacityLevel', [1])], {}, 'set the same thing'],
    [[axis('carPerDay', many), axis('spacePerDay', many)], {}, 'has 441 points'],
    [[axis('carPerDay', [-1])], {}, 'must not be negative'],
    [[], {}, 'at least 1 entry'],
    [[axis('maxSpaceShare', [1, 50])], { market: 'priority' }, /share limit 50\..*at most 1/s],
    [[axis('capacity', [2.5])], {}, /every station 2\.5\..*whole number/s],
    [[axis('demandLevel', [1, 0.5])], { flows: 'whole' }, /demand level 0\.5\..*expected flows/s],
  ])('refuses %j with %j', (axes, request, cause) => {
    expect(() => resolve(axes, request)).toThrow(cause);
  });

  it('names the point at which a pin no longer fits', () => {
    const [leader] = threeStations().operators;
    const pinned = threeStations({
      operators: [{ ...leader, pins: [{ station: 'B', spaces: 3 }] }],
    });
    expect(() => resolve([axis('capacity', [2, 4])], {}, pinned)).toThrow(
      /every station 2\..*station "B" has room for 2/s,
    );
  });
});
