import * as fc from 'fast-check';
import { createRandom, randomInteger } from '../../src-core/model/random.ts';
import { randomScenarios } from '../support/scenarios.ts';

/** Random scenarios, each with any spaces and cars for two operators that fit its capacities. */
export function allocatedScenarios(options = {}) {
  const scenarios = randomScenarios({ maxRows: 20, maxCapacity: 7, ...options });
  return fc.tuple(scenarios, fc.nat()).map(([scenario, seed]) => {
    const random = createRandom(seed);
    const upTo = (limits) => limits.map((limit) => randomInteger(random, 0, limit));
    const capacities = scenario.stations.map((station) => station.capacity);
    const leader = upTo(capacities);
    const follower = upTo(capacities.map((capacity, station) => capacity - leader[station]));
    const plans = [leader, follower].map((spaces) => ({ spaces, cars: upTo(spaces), profit: 0 }));
    return { scenario, plans };
  });
}
