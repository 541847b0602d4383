import { isWholeDemand, type Scenario } from '../../model/scenario.ts';

/** Whether the scenario's demand is only the mean of days that differ. */
export function hasUncertainDemand({ history, demand }: Scenario): boolean {
  return Boolean(history?.length) || !isWholeDemand(demand);
}

/** What must be said before any figure that comes from this scenario. */
export function inputCaveats(scenario: Scenario): string[] {
  if (!scenario.pricesUnconfirmed) return [];
  return [
    'The prices and costs are unconfirmed examples, and so is every amount of money that follows ' +
      'from them. Enter or confirm your own before you decide.',
  ];
}
