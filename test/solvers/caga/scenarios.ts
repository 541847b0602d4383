import * as fc from 'fast-check';
import { parseScenario } from '../../../src-core/model/scenario-schema.ts';
import { randomScenarios } from '../../support/scenarios.ts';

export const QUICK = {
  upperGenerations: 5,
  lowerGenerations: 5,
  upperPopulation: 6,
  lowerPopulation: 6,
};

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const limits = fc.record({
  pinnedSpaces: maybe(fc.nat(3)),
  pinnedCars: maybe(fc.nat(2)),
  spareCars: maybe(fc.nat(4)),
  spareBudget: maybe(fc.nat(120)),
});

/** Pins the station of the operator's own index, within half of it, and limits it above that. */
function limited(operator, station, { pinnedSpaces, pinnedCars, spareCars, spareBudget }) {
  const room = Math.floor(station.capacity / 2);
  const spaces = pinnedSpaces && Math.min(pinnedSpaces, room);
  const cars = pinnedCars && Math.min(pinnedCars, spaces ?? room);
  const cost = (cars ?? 0) * operator.carPerDay + (spaces ?? cars ?? 0) * operator.spacePerDay;
  return {
    ...operator,
    pins: [{ station: station.id, spaces, cars }],
    maxFleet: spareCars === undefined ? undefined : (cars ?? 0) + spareCars,
    dailyBudget: spareBudget === undefined ? undefined : cost + spareBudget,
  };
}

/** Random scenarios with pins, fleet limits, budgets, a share limit and any travellers. */
export function limitedScenarios(options) {
  const weight = fc.constantFrom(0, 1, 1, 4, 100);
  const weights = fc.record({ cost: weight, cars: weight, spaces: weight });
  const kindOf = (share) =>
    weights.map((choiceWeights) => ({ name: 'Kind', share, choiceWeights }));
  const parts = fc.record({
    scenario: randomScenarios({ maxCapacity: 9, maxRows: 20, ...options }),
    operatorLimits: fc.tuple(limits, limits),
    maxSpaceShare: maybe(fc.constantFrom(0.5, 0.7)),
    choiceWeights: weights,
    travellers: maybe(fc.tuple(kindOf(0.3), kindOf(0.7))),
    choiceSet: fc.constantFrom('all', 'present'),
    crowd: fc.constantFrom(1, 3),
  });
  return parts.map(({ scenario, operatorLimits, crowd, ...rest }) =>
    parseScenario({
      ...scenario,
      ...rest,
      demand: scenario.demand.map((row) => ({ ...row, trips: row.trips * crowd })),
      operators: scenario.operators.map((operator, index) =>
        limited(operator, scenario.stations[index], operatorLimits[index]),
      ),
    }),
  );
}
