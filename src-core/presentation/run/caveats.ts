import { isWholeDemand, type Scenario } from '../../model/scenario.ts';
import { inputCaveats } from '../provenance.ts';

/** Whether the scenario's demand is only the mean of days that differ. */
export function hasUncertainDemand({ history, demand }: Scenario): boolean {
  return Boolean(history?.length) || !isWholeDemand(demand);
}

const UNCONFIRMED_PRICES =
  'The prices and costs are unconfirmed examples, and so is every amount of money that follows ' +
  'from them. Enter or confirm your own before you decide.';

/** What must be said before any figure that comes from this scenario. */
export function scenarioCaveats(scenario: Scenario): string[] {
  return [...(scenario.pricesUnconfirmed ? [UNCONFIRMED_PRICES] : []), ...inputCaveats(scenario)];
}
