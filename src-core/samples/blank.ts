import { parseScenario } from '../model/scenario-schema.ts';
import { SCENARIO_FORMAT, SCENARIO_VERSION, type Scenario } from '../model/scenario.ts';
import { equalRivals, PAPER_CURRENCY, PAPER_PRICES } from './paper-prices.ts';

/** A valid place to start from: two stations to rename and move, the paper's prices, no demand. */
export function blankScenario(): Scenario {
  return parseScenario({
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    name: 'Untitled scenario',
    currency: PAPER_CURRENCY,
    time: { start: '06:00', stepMinutes: 60, steps: 18 },
    speedKmh: 30,
    stations: [
      { id: 'S1', name: 'Station 1', capacity: 20, lat: 40, lon: 116 },
      { id: 'S2', name: 'Station 2', capacity: 20, lat: 40.1, lon: 116.3 },
    ],
    operators: equalRivals(PAPER_PRICES),
    pricesUnconfirmed: true,
    demand: [],
  });
}
