import type { PlannedDay } from '../ledger.ts';
import type { Network } from '../network.ts';
import { mean } from '../numbers.ts';
import type { Plan } from '../result.ts';
import type { Operator, Scenario } from '../scenario.ts';
import { dayEarnings, holdingCost } from './money.ts';
import { show, within, type Violations } from './violation.ts';

/** A profit written to the cent still passes. */
function profitTolerance(profit: number): number {
  return 0.005 + 1e-9 * Math.abs(profit);
}

function* compareProfit(stated: number, earned: number): Violations {
  if (Math.abs(stated - earned) <= profitTolerance(earned)) return;
  const message = `the stated profit is ${show(stated)}, but the plan earns ${show(earned)}`;
  yield { rule: 'profit', message };
}

/** Equation 13, and that the plan does not disprove its own bound. */
export function* checkProfit(
  scenario: Scenario,
  network: Network,
  operator: Operator,
  plan: Plan,
  days: PlannedDay[],
): Violations {
  const held = holdingCost(scenario, operator, plan);
  const profits = days.map((day) => dayEarnings(network, operator, day) - held);
  for (const [index, day] of (plan.days ?? []).entries()) {
    yield* within(day.date, compareProfit(day.profit, profits[index]));
  }
  const profit = mean(profits);
  yield* compareProfit(plan.profit, profit);
  if (plan.bound !== undefined && plan.bound < profit - profitTolerance(profit)) {
    const message = `the bound ${show(plan.bound)} lies below the profit of ${show(profit)}`;
    yield { rule: 'bound', message };
  }
}
