import * as fc from 'fast-check';
import { parseScenario } from '../../src-core/model/scenario-schema.ts';

const integer = (min, max) => fc.integer({ min, max });
const byStation = (item) => fc.array(item, { minLength: 4, maxLength: 4 });

const forOperators = (fields) =>
  fc.tuple(fields, fields).map((own) => (scenario) => ({
    ...scenario,
    operators: scenario.operators.map((operator, index) => ({ ...operator, ...own[index] })),
  }));

const forStations = (name, value) =>
  byStation(value).map((values) => (scenario) => ({
    ...scenario,
    stations: scenario.stations.map((station, index) => ({ ...station, [name]: values[index] })),
  }));

const forLeader = (fields) =>
  fields.map((own) => (scenario) => ({
    ...scenario,
    operators: scenario.operators.with(0, { ...scenario.operators[0], ...own }),
  }));

/** Random changes to a scenario of up to four stations, by what they add. */
export const ADDITIONS = {
  tariff: forOperators(
    fc.record(
      {
        unlockFee: integer(0, 30),
        minimumFare: integer(0, 80),
        billingMinutes: fc.constantFrom(1, 15, 45, 90),
        hourCap: integer(0, 20),
        dayCap: integer(0, 40),
      },
      { requiredKeys: [] },
    ),
  ),
  costPerKm: forOperators(fc.record({ costPerKm: fc.constantFrom(0.05, 0.2, 0.4) })),
  rent: forStations('rentPerDay', integer(0, 12)),
  opening: forStations('openPerDay', fc.constantFrom(0, 10, 35, 90)),
  budget: forLeader(fc.record({ dailyBudget: integer(20, 250) })),
  duty: forLeader(fc.record({ minServedShare: fc.constantFrom(0.2, 0.45, 0.7, 1) })),
  zones: fc
    .constantFrom([0.3], [0.45], [0.8], [1], [0.2, 0.5], [0.5, 0.5])
    .map((shares) => (scenario) => ({
      ...scenario,
      stations: scenario.stations.map((station, index) => ({ ...station, zone: `Z${index % 3}` })),
      zoneRules: shares.map((minSpaceShare, index) => ({ zone: `Z${index}`, minSpaceShare })),
    })),
  pin: fc.constant((scenario) => {
    const { id, capacity } = scenario.stations[1];
    const pins = [{ station: id, spaces: Math.min(capacity, 1) }];
    return {
      ...scenario,
      operators: scenario.operators.with(0, { ...scenario.operators[0], pins }),
    };
  }),
  priceResponse: fc
    .record({
      elasticity: fc.constantFrom(0.3, 0.66, 1.5),
      today: fc.record({ pricePerKm: fc.constantFrom(0, 0.8, 2), pricePerHour: integer(0, 20) }),
    })
    .map((priceResponse) => (scenario) => ({ ...scenario, priceResponse })),
};

/** The scenarios with all of these additions. Fares are doubled, so that most plans are not empty. */
export function withAdditions(scenarios, ...names) {
  return fc
    .tuple(scenarios, ...names.map((name) => ADDITIONS[name]))
    .map(([scenario, ...changes]) => {
      const operators = scenario.operators.map((one) => ({
        ...one,
        pricePerKm: 2 * one.pricePerKm,
      }));
      return parseScenario(
        changes.reduce((changed, change) => change(changed), { ...scenario, operators }),
      );
    });
}
