import { describe, expect, it } from 'vitest';
import { scenarioEconomics } from '../../src-core/model/economics.ts';
import { buildNetwork, buildTrips } from '../../src-core/model/network.ts';
import { mean, sum } from '../../src-core/model/numbers.ts';
import { validateScenario } from '../../src-core/model/scenario-schema.ts';
import { isWholeDemand, totalTrips } from '../../src-core/model/scenario.ts';
import { blankScenario } from '../../src-core/samples/blank.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { SAMPLES } from '../../src-core/samples/samples.ts';

const sample = (id) => SAMPLES.find((entry) => entry.id === id).build();

describe('the bundled samples', () => {
  it.each(SAMPLES)('$id is valid, repeatable and named as synthetic', ({ title, build }) => {
    expect(validateScenario(build()).problems).toEqual([]);
    expect(build()).toEqual(build());
    expect(build().name).toBe(title);
    expect(title).toContain('synthetic');
  });

  it('include one of the size and prices of the paper', () => {
    const { stations, time, demand, operators } = sample('paper');
    expect([stations.length, time.steps, totalTrips(demand)]).toEqual([22, 18, 1863]);
    expect(isWholeDemand(demand)).toBe(true);
    expect(stations.every((station) => station.capacity === 100)).toBe(true);
    const prices = { pricePerKm: 1, pricePerHour: 6, fuelPerHour: 9.2, carPerDay: 17 };
    expect(operators).toMatchObject([prices, prices]);
  });

  it('include 20 observed weekdays with rental times, whose mean is the demand', () => {
    const town = sample('history');
    const network = buildNetwork(town);
    const margin = (demand) =>
      sum(buildTrips(network, demand).map((t) => t.demand * scenarioEconomics(town)[0].margin(t)));
    const days = town.history.map((day) => day.demand);
    expect(days).toHaveLength(20);
    expect(town.closing).toBe('restore');
    expect(town.history.some(({ date }) => [0, 6].includes(new Date(date).getUTCDay()))).toBe(
      false,
    );
    expect(days.every(isWholeDemand)).toBe(true);
    expect(days.flat().every((row) => row.minutes > 0)).toBe(true);
    expect(totalTrips(town.demand)).toBeCloseTo(mean(days.map(totalTrips)), 6);
    expect(margin(town.demand)).toBeCloseTo(mean(days.map(margin)), 6);
  });

  it('come with a valid blank scenario', () => {
    expect(validateScenario(blankScenario()).problems).toEqual([]);
    expect(blankScenario().demand).toEqual([]);
  });
});

describe('a generated city', () => {
  const city = generateCity({ seed: 7, trips: 5000 });
  const tripsWhere = (matches) => totalTrips(city.demand.filter(matches));
  const [EIGHT, NOON, SIX] = [2, 6, 12];

  it('changes with its seed', () => {
    expect(generateCity({ seed: 8, trips: 5000 }).demand).not.toEqual(city.demand);
  });

  it('has busy, slow rush hours', () => {
    for (const rush of [EIGHT, SIX]) {
      const trips = (step) => tripsWhere((row) => row.step === step);
      expect(trips(rush)).toBeGreaterThan(2 * trips(NOON));
      expect(city.speedKmh[rush]).toBeLessThan(0.8 * city.speedKmh[NOON]);
    }
  });

  it('flows inward in the morning and outward in the evening', () => {
    const centre = new Set(city.stations.slice(0, 7).map((station) => station.id));
    const inflow = (step) =>
      tripsWhere((row) => row.step === step && centre.has(row.to)) -
      tripsWhere((row) => row.step === step && centre.has(row.from));
    expect(inflow(EIGHT)).toBeGreaterThan(50);
    expect(inflow(SIX)).toBeLessThan(-50);
  });

  it('has popular stations and quiet ones', () => {
    const departures = city.stations.map(({ id }) => tripsWhere((row) => row.from === id));
    expect(Math.max(...departures)).toBeGreaterThan(4 * Math.min(...departures));
  });

  it('gives hundreds of stations a name each', () => {
    const { stations } = generateCity({ stations: 700, trips: 10 });
    expect(new Set(stations.map((station) => station.name)).size).toBe(700);
  });

  it('refuses a single station', () => {
    expect(() => generateCity({ stations: 1 })).toThrow('at least 2 stations');
  });
});
