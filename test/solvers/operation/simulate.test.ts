import { describe, expect, it } from 'vitest';
import { deriveIndicators } from '../../../src-core/model/indicators.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import { forecastFrom } from '../../../src-core/solvers/operation/forecast.ts';
import { nextMoves } from '../../../src-core/solvers/operation/next-moves.ts';
import { simulate } from '../../../src-core/solvers/operation/simulate.ts';
import { lineTown, PRICES, resultOf, smallTown } from './towns.ts';

const town = smallTown({}, { rentalTimes: true, trips: 120 });
const even = (spaces, cars) => ({ spaces: Array(6).fill(spaces), cars: Array(6).fill(cars) });
const result = resultOf('single', even(6, 3));

describe('the dispatcher', () => {
  it.each(['single', 'choice'])(
    'changes no earlier move when the future changes (%s)',
    (market) => {
      const plans = resultOf(market, even(6, 3), even(4, 2));
      const NOON = 180;
      const changeLater = (day) => ({
        ...day,
        demand: day.demand
          .filter((row, index) => row.step < 3 || index % 3 > 0)
          .map((row) => (row.step < 3 ? row : { ...row, from: row.to, to: row.from, trips: 2 }))
          // Nor does it know when a rental that is still out will end.
          .map((row) =>
            row.step * 60 + row.minutes > NOON + 1 ? { ...row, minutes: row.minutes + 70 } : row,
          ),
      });
      const movesOn = (history) =>
        simulate(town, plans, { days: { ...town, history }, log: true }).log.map(
          (day) => day.moves,
        );
      // In the choice market a traveller's own rental time sets the fares that they choose by.
      const history = town.history.map((day) => ({
        ...day,
        demand: day.demand.filter(
          (row) => market === 'single' || row.step * 60 + row.minutes <= NOON || row.step >= 3,
        ),
      }));
      const [before, after] = [movesOn(history), movesOn(history.map(changeLater))];
      const early = (days) => days.map((moves) => moves.filter((move) => move.at <= NOON));
      expect(early(before).flat().length).toBeGreaterThan(5);
      expect(early(after)).toEqual(early(before));
      expect(after).not.toEqual(before);
      expect(movesOn(history.slice(2))).toEqual(before.slice(2));
    },
  );

  // Every hour three travellers leave A for B, and none comes back.
  const oneWay = (operator = PRICES) =>
    lineTown(
      [20, 35, 50, 80, 95, 110, 140, 155, 170].map((at) => ['A', 'B', at]),
      { operators: [operator] },
    );
  const plan = resultOf('single', { spaces: [3, 3, 0], cars: [3, 0, 0] });

  it('brings cars back to where they are wanted, and says so on its sheet', () => {
    const [off, on] = [false, true].map((dispatch) => simulate(oneWay(), plan, { dispatch }));
    expect(off.meanServed).toEqual([3]);
    expect(off.sheets[0].night).toEqual([{ from: 'B', to: 'A', count: 3 }]);
    expect(on.meanServed).toEqual([9]);
    const { bringBelow, takeAbove, drivers } = on.sheets[0];
    expect(bringBelow[0][1]).toBeGreaterThan(0);
    expect([bringBelow[1][1], takeAbove[1][1]]).toEqual([0, 0]);
    expect(Math.max(...drivers)).toBeGreaterThan(1);
  });

  it('keeps within its drivers', () => {
    expect(simulate(oneWay({ ...PRICES, maxDrivers: 1 }), plan).sheets[0].drivers).toEqual([
      1, 1, 1,
    ]);
    expect(simulate(oneWay({ ...PRICES, maxDrivers: 0 }), plan).meanServed).toEqual([3]);
  });

  it('gives the next moves from where the cars stand, by day and by night', () => {
    const byDay = nextMoves(oneWay(), plan, { at: '07:00', cars: { B: 3 } });
    expect(byDay).toMatchObject({
      isNight: false,
      warnings: [],
      moves: [{ from: 'B', to: 'A', minutes: 25 }],
    });
    expect(nextMoves(oneWay(), plan, { at: '07:00', cars: { A: 3 } }).moves).toEqual([]);
    const byNight = nextMoves(oneWay(), plan, { at: '23:30', cars: { A: 1, C: 2 } });
    expect(byNight.moves).toEqual([
      { from: 'C', to: 'A', count: 2, minutes: 35, cost: expect.closeTo(39) },
    ]);
    expect(byNight.warnings).toEqual(['C has 2 cars, but 0 spaces in the plan.']);
  });

  it.each([
    [{ at: '7 am' }, 'must be written like 08:30'],
    [{ cars: { Z: 1 } }, 'no station "Z"'],
    [{ cars: { A: 0.5 } }, 'must be a whole number'],
    [{ operator: 1 }, 'plans for 1 operator only'],
  ])('refuses %j', (request, message) => {
    expect(() => nextMoves(oneWay(), plan, { at: '07:00', cars: {}, ...request })).toThrow(message);
  });
});

describe('a simulation', () => {
  it('adds up by station, by hour and in money', () => {
    const { figures, meanProfit, meanServed, byStation, byHour, forecasts } = simulate(
      town,
      result,
    );
    expect(deriveIndicators(figures[0]).profit).toBeCloseTo(meanProfit[0], 6);
    for (const { demand, served, lost } of [byStation, byHour]) {
      expect(sum(served[0])).toBeCloseTo(meanServed[0], 6);
      expect(sum([...served[0], ...lost.noCar, ...lost.noSpace])).toBeCloseTo(sum(demand), 6);
    }
    expect(forecasts[0]).toMatchObject({ profit: meanProfit[0], basis: 'fitted', days: 4 });
  });

  it('does not depend on the length of a step', () => {
    const rows = [5, 22, 47, 61, 88, 119, 150].map((at, index) => [
      ...(index % 3 ? 'AB' : 'BC'),
      at,
    ]);
    const hourly = lineTown(rows);
    const demand = hourly.history[0].demand.map((row) => ({
      ...row,
      step: Math.floor(row.at / 15),
    }));
    const fine = {
      ...hourly,
      time: { start: '06:00', stepMinutes: 15, steps: 12 },
      history: [{ date: '2024-03-04', demand }],
    };
    const plan = resultOf('single', { spaces: [2, 2, 2], cars: [1, 1, 0] });
    const expected = simulate(hourly, plan, { log: true });
    expect(simulate(fine, plan, { log: true }).log).toEqual(expected.log);
    expect(simulate(hourly, plan, { days: fine }).meanProfit).toEqual(expected.meanProfit);
  });

  it("matches another scenario's stations by id and its hours by the clock", () => {
    const scenario = lineTown([['A', 'B', 70]]);
    const demand = [
      { from: 'A', to: 'B', step: 0, at: 10, trips: 1 },
      { from: 'A', to: 'Z', step: 0, trips: 2 },
    ];
    const days = {
      ...scenario,
      time: { ...scenario.time, start: '07:00' },
      stations: scenario.stations.toReversed(),
      history: [{ date: '2024-04-01', demand }],
    };
    const found = simulate(scenario, resultOf('single', { spaces: [1, 1, 0], cars: [1, 0, 0] }), {
      days,
      dispatch: false,
    });
    expect(found.byHour.served).toEqual([[0, 1, 0]]);
    expect(found).toMatchObject({ leftOut: 2, forecasts: [{ basis: 'held-out', days: 1 }] });
    expect(() => simulate(town, result, { days: { ...town, history: [] } })).toThrow(
      'has no history',
    );
  });

  it('names the fare at which a losing plan would break even', () => {
    const found = simulate(
      lineTown([['A', 'B', 5]]),
      resultOf('single', { spaces: [3, 1, 0], cars: [3, 0, 0] }),
      { dispatch: false },
    );
    // 29 − 13.5 − 34 is 18.5 short, on fares of 30.
    expect(found.breakEven[0].fareFactor).toBeCloseTo(1 + 18.5 / 30, 9);
  });
});

describe('a forecast', () => {
  const days = (...profits) => profits.map((profit) => ({ profit, served: 3, demand: 4 }));

  it('gives the range for the mean of as many new days', () => {
    // A standard deviation of √(8/7), and Student's t for 7 degrees of freedom is 1.895.
    const forecast = forecastFrom(days(9, 11, 9, 11, 9, 11, 9, 11), 'held-out', () => []);
    expect(forecast).toMatchObject({ profit: 10, servedShare: 0.75, days: 8 });
    expect(forecast.high - 10).toBeCloseTo(1.895 * Math.sqrt(8 / 7) * Math.sqrt(2 / 8), 2);
  });

  it('claims no certainty from one day', () => {
    expect(forecastFrom(days(10), 'fitted', () => days(0, 10, 20)).low).toBeCloseTo(
      10 - 2.92 * 10 * Math.SQRT2,
      6,
    );
  });
});
