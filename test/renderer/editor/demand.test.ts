import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { changeDay, tripsOutside, varySpeed } from '../../../renderer/editor/edits/day.ts';
import { scaleDemand } from '../../../renderer/editor/edits/demand.ts';
import { describeChange } from '../../../renderer/editor/edits/describe-change.ts';
import { planForMeanDay, removeDay } from '../../../renderer/editor/edits/history-days.ts';
import { validateScenario } from '../../../src-core/model/scenario-schema.ts';
import { isWholeDemand, totalTrips } from '../../../src-core/model/scenario.ts';
import { randomScenarios, threeStations } from '../../support/scenarios.ts';

const row = (step, trips, from = 'A', to = 'B') => ({ from, to, step, trips });
const day = (start, stepMinutes, steps) => ({ start, stepMinutes, steps });

describe('scaling', () => {
  const scaling = { factor: 1.5, filter: {}, wholeTrips: true, withHistory: true };
  const singles = [row(0, 1), row(1, 1), row(2, 1), row(3, 1, 'C')];

  it('keeps the total true in whole trips, where rounding each row would double it', () => {
    const { demand } = scaleDemand(threeStations({ demand: singles }), scaling);
    expect(demand.map(({ trips }) => trips)).toEqual([2, 1, 2, 1]);
  });

  it('touches only the rows of its filter, in the history too', () => {
    const scenario = threeStations({
      demand: singles,
      history: [{ date: '2022-02-01', demand: singles }],
    });
    const next = scaleDemand(scenario, { ...scaling, filter: { from: 'C' }, wholeTrips: false });
    expect(next.demand.map(({ trips }) => trips)).toEqual([1, 1, 1, 1.5]);
    expect(next.history[0].demand.map(({ trips }) => trips)).toEqual([1, 1, 1, 2]);
    expect(describeChange(scenario, next)).toBe('Trips a day: 4 → 4.5. Observed trips: 4 → 5.');
  });
});

describe('changing the operating day', () => {
  it('keeps each trip at its time of day, and drops those outside', () => {
    const scenario = threeStations({ speedKmh: [10, 20, 30, 40, 50] });
    const next = changeDay(scenario, day('08:00', 60, 4));
    expect(next.demand).toEqual([row(0, 3, 'B', 'C'), row(2, 2, 'A', 'C')]);
    expect(next.speedKmh).toEqual([30, 40, 50, 50]);
    expect(tripsOutside(scenario, next.time)).toBe(3);
  });

  it('merges rows and averages speeds over longer steps', () => {
    const scenario = threeStations({
      demand: [row(0, 1), row(1, 2)],
      speedKmh: [10, 20, 30, 40, 50],
    });
    const next = changeDay(scenario, day('06:00', 120, 3));
    expect(next.demand).toEqual([row(0, 3)]);
    expect(next.speedKmh).toEqual([15, 35, 50]);
  });

  it('spreads single trips evenly over shorter steps, and splits fractions', () => {
    const halves = day('06:00', 30, 10);
    const whole = threeStations({ demand: [row(1, 1), row(1, 1, 'C')] });
    expect(changeDay(whole, halves).demand).toEqual([row(2, 1), row(3, 1, 'C')]);
    const mean = threeStations({ demand: [row(1, 0.5)] });
    expect(changeDay(mean, halves).demand).toEqual([row(2, 0.25), row(3, 0.25)]);
  });

  it('follows trips across midnight', () => {
    const night = threeStations({ time: day('22:00', 60, 5), demand: [row(0, 1), row(3, 2)] });
    expect(changeDay(night, day('00:00', 60, 24)).demand).toEqual([row(22, 1), row(1, 2)]);
  });

  it.each([false, true])(
    'loses no trip in a day that covers the old (fractional: %s)',
    async (fractional) => {
      const lengths = fc.constantFrom(7.5, 20, 45, 60, 90, 240);
      const property = fc.property(randomScenarios({ fractional }), lengths, (plain, minutes) => {
        const scenario = { ...plain, history: [{ date: '2022-02-01', demand: plain.demand }] };
        const next = changeDay(scenario, day('05:10', minutes, Math.ceil(480 / minutes)));
        expect(validateScenario(next).problems).toEqual([]);
        expect(totalTrips(next.demand)).toBeCloseTo(totalTrips(plain.demand));
        expect(next.history[0].demand).toEqual(next.demand);
        expect(isWholeDemand(next.demand) || fractional).toBe(true);
      });
      await fc.assert(property, { seed: 1, numRuns: 60 });
    },
  );
});

it('switches between one speed and one a step', () => {
  expect(varySpeed(threeStations(), true).speedKmh).toEqual([40, 40, 40, 40, 40]);
  expect(varySpeed(threeStations({ speedKmh: [10, 20, 30, 40, 50] }), false).speedKmh).toBe(30);
});

it('recomputes the mean day without a removed day', () => {
  const history = [
    { date: '2022-02-01', demand: [row(0, 2), row(1, 1)] },
    { date: '2022-02-02', demand: [row(0, 50)] },
    { date: '2022-02-03', demand: [row(0, 1)] },
  ];
  const next = planForMeanDay(removeDay(threeStations({ history }), 1));
  expect(next.demand).toEqual([row(0, 1.5), row(1, 0.5)]);
});

describe('orders with their own time', () => {
  const order = (at, minutes) => ({ ...row(Math.floor(at / 60), 1), at, minutes });
  const history = [{ date: '2022-02-01', demand: [order(10, 20), order(50, 20), order(70, 30)] }];
  const scenario = threeStations({ time: day('06:00', 60, 4), demand: [], history });
  const timesAfter = (time) => {
    const next = changeDay(scenario, time);
    expect(validateScenario(next).problems).toEqual([]);
    return next.history[0].demand.map(({ step, at }) => `${step} ${at}`);
  };

  it('keep it on the clock when the day changes', () => {
    expect(timesAfter(day('06:00', 15, 16))).toEqual(['0 10', '3 50', '4 70']);
    expect(timesAfter(day('06:00', 120, 2))).toEqual(['0 10', '0 50', '0 70']);
    expect(timesAfter(day('06:30', 60, 4))).toEqual(['0 20', '0 40']);
    expect(timesAfter(day('06:00', 60, 1))).toEqual(['0 10', '0 50']);
    expect(timesAfter(day('07:00', 60, 24))).toEqual(['23 1390', '23 1430', '0 10']);
  });

  it('make a mean day without it', () => {
    expect(planForMeanDay(scenario).demand).toEqual([
      { ...row(0, 2), minutes: 20 },
      { ...row(1, 1), minutes: 30 },
    ]);
  });
});
