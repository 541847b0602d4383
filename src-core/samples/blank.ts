import { parseScenario } from '../model/scenario-schema.ts';
import { SCENARIO_FORMAT, SCENARIO_VERSION, type Scenario } from '../model/scenario.ts';
import { DEFAULT_EXAMPLE, EXAMPLE_PRICES, OWN_NAME } from './example-prices.ts';

/** For a caller that wants only the terms. The window always says where a scenario lies. */
const NOWHERE = {
  stations: [
    { id: 'S1', name: 'Station 1', capacity: 20, lat: 0, lon: 0 },
    { id: 'S2', name: 'Station 2', capacity: 20, lat: 0.1, lon: 0.3 },
  ],
};

/** A valid place to start from: no demand, and example prices until the user has their own. */
export function blankScenario(place: Pick<Scenario, 'stations' | 'map'> = NOWHERE): Scenario {
  const { currency, prices } = EXAMPLE_PRICES[DEFAULT_EXAMPLE];
  return parseScenario({
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    name: 'Untitled scenario',
    currency,
    time: { start: '06:00', stepMinutes: 60, steps: 18 },
    speedKmh: 30,
    operators: [OWN_NAME, 'Rival'].map((name) => ({ name, ...prices })),
    choiceSet: 'present',
    pricesUnconfirmed: true,
    demand: [],
    ...place,
  });
}
