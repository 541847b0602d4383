import { simulate } from '../../src-core/solvers/operation/simulate.ts';
import { threeStations, threeStationsResult } from './scenarios.ts';

// Runs on `threeStations` that are worked out on paper, so that no solver is needed to test what
// is shown of them.

/**
 * The optimum. One car reaches B at 07:00 and is sent on to A. Two more arrive at 08:00, of which
 * one takes a trip to C and the other follows to A.
 */
export function singleRun(changes = {}) {
  const result = threeStationsResult();
  result.plans[0].relocations = [1, 2].map((step) => ({ from: 'B', to: 'A', step, count: 1 }));
  return { name: 'Alone', scenario: threeStations(changes), result };
}

/** Both A→B (2 × 73.6) with 2 cars (34) and 4 spaces (48). */
const modestLeader = () => ({
  spaces: [2, 2, 0],
  cars: [2, 0, 0],
  served: [2, 0, 0, 0],
  relocations: [],
  profit: 65.2,
});

/** The follower takes C→B and one B→C (2 × 41.8) with 1 car (17) and 2 spaces (24). */
export function priorityRun(changes = {}) {
  const follower = {
    spaces: [0, 1, 1],
    cars: [0, 0, 1],
    served: [0, 1, 1, 0],
    relocations: [],
    profit: 42.6,
  };
  const result = {
    ...threeStationsResult(),
    market: 'priority',
    engine: 'caga',
    status: 'heuristic',
    plans: [modestLeader(), follower],
    singleOptimum: { profit: 185.8, bound: 185.8 },
  };
  return { name: 'Rivals', scenario: threeStations(changes), result };
}

/**
 * With no weights, each operator may serve half of a row. The leader holds all of A and serves one
 * A→B: 73.6 − 17 − 36. Taking turns it holds one space fewer, and the follower serves the other
 * A→B at its higher fare: 113.6 − 17 − 24. There the leader keeps two idle spaces at C (24).
 */
export function choiceRun() {
  const plan = (spaces, profit) => ({
    spaces,
    cars: [1, 0, 0],
    served: [1, 0, 0, 0],
    relocations: [],
    profit,
  });
  const out = {
    spaces: [0, 0, 0],
    cars: [0, 0, 0],
    served: [0, 0, 0, 0],
    relocations: [],
    profit: 0,
  };
  const result = {
    ...threeStationsResult(),
    market: 'choice',
    flows: 'expected',
    status: 'converged',
    plans: [plan([2, 1, 0], 20.6), out],
    regret: 0.02,
    takeTurns: { plans: [plan([1, 1, 2], 8.6), plan([1, 1, 0], 72.6)] },
    heldStations: ['A'],
    singleOptimum: { profit: 185.8, bound: 185.8 },
  };
  const scenario = threeStations({ choiceWeights: { cost: 0, cars: 0, spaces: 0 } });
  return { name: 'Choice', scenario, result };
}

/**
 * Two cars and four spaces (82) on two days. The first serves 2 of 3 A→B. The second serves its
 * one A→B, and moves the other car to B at 07:00 (42.4): (65.2 − 50.8) / 2 = 7.2.
 */
export function historyRun() {
  const day = (date, trips) => ({ date, demand: [{ from: 'A', to: 'B', step: 0, trips }] });
  const relocations = [{ from: 'A', to: 'B', step: 1, count: 1 }];
  const days = [
    { date: '2024-05-06', served: [2], relocations: [], profit: 65.2 },
    { date: '2024-05-07', served: [1], relocations, profit: -50.8 },
  ];
  const plans = [{ ...modestLeader(), profit: 7.2, days }];
  return {
    name: 'History',
    scenario: threeStations({ history: [day('2024-05-06', 3), day('2024-05-07', 1)] }),
    result: { ...threeStationsResult(), planFor: 'history', status: 'converged', plans },
  };
}

const PLACES = [
  { lat: 52.17, lon: 20.97 },
  { lat: 52.6, lon: 21.9 },
  { lat: 52.8, lon: 22.2 },
];

/** Changes for `threeStations` that rename its stations and give them coordinates. */
export function placedStations(names = ['Airport', 'Centre', 'Campus']) {
  const { stations } = threeStations();
  return {
    stations: stations.map((station, index) => ({
      ...station,
      ...PLACES[index],
      name: names[index],
    })),
  };
}

/** Changes that put markup, a formula or a template into every text of the scenario. */
export function awkwardTexts() {
  const [leader, follower] = threeStations().operators;
  return {
    ...placedStations(['<img src=x onerror=alert(1)>', '=1+1', '{a|b} {c} $& "</svg>']),
    name: '<script>alert(2)</script>',
    currency: '<img src=y>',
    operators: [
      { ...leader, name: '@SUM(1)<img src=z>' },
      { ...follower, name: '{b}<img src=w>' },
    ],
  };
}

/**
 * `singleRun` on five observed days, simulated without moves by day. Each day one traveller goes
 * A→B at 06:10. Of two for B→C, the first finds no car and the second no space.
 */
export function observedRun(changes = {}) {
  const trip = (from, to, at) => ({ from, to, step: Math.floor(at / 60), at, trips: 1 });
  const demand = [trip('A', 'B', 10), trip('B', 'C', 20), trip('B', 'C', 150)];
  const history = [4, 5, 6, 7, 8].map((day) => ({ date: `2024-03-0${day}`, demand }));
  const run = singleRun({ history, ...changes });
  return { ...run, simulation: simulate(run.scenario, run.result, { dispatch: false }) };
}

/** The same as a plan for operation, with this forecast. */
export function forecastRun(forecast, changes = {}) {
  const run = observedRun(changes);
  const own = { servedShare: 0.6, basis: 'held-out', days: 5, ...forecast };
  const plans = [{ ...run.result.plans[0], bound: undefined, forecast: own }];
  return {
    ...run,
    result: { ...run.result, planFor: 'operation', status: 'converged', plans },
    simulation: { ...run.simulation, forecasts: [own], breakEven: [null] },
  };
}
