import { parseScenario } from '../../src-core/model/scenario-schema.ts';
import { generateCity } from '../../src-core/samples/city.ts';

const NAMES = [
  'Green Wheels',
  'CityGo',
  'Harbour Mobility Cooperative',
  'Zip',
  'Metro Cars',
  'Nordbil',
];

/** Fleet limits leave every operator something to earn in the priority market. */
export function sixOperators(
  city = { stations: 5, steps: 8, trips: 120, capacity: 12 },
  maxFleet = 3,
) {
  const scenario = generateCity({ seed: 1, ...city });
  const operators = NAMES.map((name) => ({ ...scenario.operators[0], name, maxFleet }));
  return parseScenario({ ...scenario, operators });
}

export const TWO_KINDS = [
  { name: 'Students', share: 0.25, choiceWeights: { cost: 4, cars: 1, spaces: 0 } },
  { name: 'Commuters', share: 0.75, choiceWeights: { cost: 1, cars: 1, spaces: 2 } },
];
