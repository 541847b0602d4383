import { expect, it } from 'vitest';
import { wholeFlowsWarning } from '../../src-core/hosts/cli/whole-flows-warning.ts';
import { threeStations } from '../support/scenarios.ts';

const withTrips = (...counts) =>
  threeStations({ demand: counts.map((trips) => ({ from: 'A', to: 'B', step: 0, trips })) });
const WHOLE = { market: 'choice', flows: 'whole' };

it('warns only where whole shares lose most of the demand', () => {
  expect(wholeFlowsWarning(withTrips(1, 1, 1, 2), WHOLE)).toMatch(/about 80% .*--flows expected/);
  expect(wholeFlowsWarning(withTrips(1, 9), WHOLE)).toBeUndefined();
  expect(wholeFlowsWarning(withTrips(), WHOLE)).toBeUndefined();
  expect(wholeFlowsWarning(withTrips(1), { ...WHOLE, flows: 'expected' })).toBeUndefined();
  expect(wholeFlowsWarning(withTrips(1), { ...WHOLE, market: 'priority' })).toBeUndefined();
});
