import { meanDemand } from '../../../src-core/model/replay/mean-day.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { tidyNumber } from '../../ui/typed-number.ts';
import { patched, withoutRows } from './patch.ts';

export function removeDay(scenario: Scenario, index: number): Scenario {
  const history = withoutRows(scenario.history ?? [], [index]);
  return patched(scenario, { history: history.length > 0 ? history : undefined });
}

/** Makes the demand the mean of the observed days, as after a holiday has been taken out. */
export function planForMeanDay(scenario: Scenario): Scenario {
  const mean = meanDemand(scenario.history ?? [], scenario.time.stepMinutes);
  const demand = mean.map((row) => ({ ...row, trips: tidyNumber(row.trips) }));
  return patched(scenario, { demand, demandEstimate: undefined });
}
