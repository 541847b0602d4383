import type { Scenario } from '../../../src-core/model/scenario.ts';
import { tidyNumber } from '../../ui/typed-number.ts';
import { mergeRows } from './demand.ts';
import { patched, withoutRows } from './patch.ts';

export function removeDay(scenario: Scenario, index: number): Scenario {
  const history = withoutRows(scenario.history ?? [], [index]);
  return patched(scenario, { history: history.length > 0 ? history : undefined });
}

/** Makes the demand the mean of the observed days, as after a holiday has been taken out. */
export function planForMeanDay(scenario: Scenario): Scenario {
  const days = scenario.history ?? [];
  const totals = mergeRows(days.flatMap((day) => day.demand));
  const demand = totals.map((row) => ({ ...row, trips: tidyNumber(row.trips / days.length) }));
  return { ...scenario, demand };
}
