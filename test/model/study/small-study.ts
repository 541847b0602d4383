import { resolveStudy } from '../../../src-core/model/study/spec.ts';
import { threeStations, threeStationsResult } from '../../support/scenarios.ts';

const IDLE = {
  spaces: [0, 0, 0],
  cars: [0, 0, 0],
  served: [0, 0, 0, 0],
  relocations: [],
  profit: 0,
};

/** One car takes one traveller from A to B: 73.6 − 17 − 2 × 12. */
const ONE_TRIP = {
  ...IDLE,
  spaces: [1, 1, 0],
  cars: [1, 0, 0],
  served: [1, 0, 0, 0],
  profit: 32.6,
};

/** Two single runs that earn 185.8 and 32.6, and one run in each market where the follower stays out. */
export function smallStudy() {
  const [leader] = threeStations().operators;
  const [best] = threeStationsResult().plans;
  const result = (market, seed, plans) => ({
    ...threeStationsResult(),
    engine: 'caga',
    status: 'heuristic',
    singleOptimum: { profit: 185.8, bound: 185.8 },
    market,
    seed,
    plans,
  });
  return {
    scenario: threeStations({ operators: [leader, { ...leader, name: 'Rival' }] }),
    spec: resolveStudy({ engine: 'caga', runs: 2 }),
    results: [
      result('single', 2, [ONE_TRIP]),
      result('single', 1, [best]),
      result('priority', 1, [best, IDLE]),
      result('choice', 1, [ONE_TRIP, IDLE]),
    ],
  };
}
