import { PlannerError } from '../errors.ts';
import { plannedDays } from '../ledger.ts';
import { buildNetwork, buildTrips } from '../network.ts';
import { operatorCount } from '../options.ts';
import { isProven, type Result } from '../result.ts';
import type { Scenario } from '../scenario.ts';
import { checkAllocations } from './allocation.ts';
import { checkDay, checkDuty } from './day.ts';
import { checkForecast } from './operation.ts';
import { checkProfit } from './profit.ts';
import { checkShape } from './shape.ts';
import { within, type Violation, type Violations } from './violation.ts';

const VIOLATIONS_IN_MESSAGE = 5;

export type MarketPlans = Pick<Result, 'market' | 'flows' | 'plans' | 'planFor'>;

function* checkShapes(scenario: Scenario, { market, flows, plans }: MarketPlans): Violations {
  const needed = operatorCount(market, scenario);
  if (scenario.operators.length < needed) {
    yield { rule: 'shape', message: `the ${market} market needs a follower in the scenario` };
    return;
  }
  if (plans.length !== needed) {
    const message = `plans has ${plans.length} entries, but the ${market} market calls for ${needed}`;
    yield { rule: 'shape', message };
    return;
  }
  for (const [index, plan] of plans.entries()) {
    yield* within(scenario.operators[index].name, checkShape(scenario, plan, flows));
  }
  const calendars = new Set(plans.map((plan) => plan.days?.map((day) => day.date).join()));
  if (calendars.size > 1) yield { rule: 'shape', message: 'the plans cover different days' };
}

function* checkConstraints(
  scenario: Scenario,
  { market, plans, planFor }: MarketPlans,
): Violations {
  const network = buildNetwork(scenario);
  yield* checkAllocations(scenario, plans);

  const trips = buildTrips(network, scenario.demand);
  const meanDay = plans.map((plan) => ({ ...plan, trips }));
  yield* checkDay(scenario, network, market, meanDay);

  const days = plans.map((plan) => plannedDays(scenario, network, plan));
  for (const [dayIndex, { date }] of (plans[0].days ?? []).entries()) {
    const operations = plans.map((plan, index) => ({ ...plan, ...days[index][dayIndex] }));
    yield* within(date, checkDay(scenario, network, market, operations));
  }
  for (const [index, plan] of plans.entries()) {
    const operator = scenario.operators[index];
    yield* within(operator.name, checkProfit(scenario, network, operator, plan, days[index]));
    // A plan for operation owes its duty on the days as they really run, not in the step model.
    const owed = planFor === 'operation' ? checkForecast(plan) : checkDuty(operator, days[index]);
    yield* within(operator.name, owed);
  }
}

/** Every rule that these plans break together. It shares no bookkeeping with any solver. */
export function checkPlans(scenario: Scenario, plans: MarketPlans): Violation[] {
  const shape = [...checkShapes(scenario, plans)];
  const cannotBeFollowed = shape.some(({ rule }) => rule === 'shape' || rule === 'relocation');
  return cannotBeFollowed ? shape : [...shape, ...checkConstraints(scenario, plans)];
}

/** `checkPlans` for all of a result's plans, and that "optimal" rests on a bound. */
export function checkResult(scenario: Scenario, result: Result): Violation[] {
  const violations = checkPlans(scenario, result);
  if (result.takeTurns) {
    const takeTurns = checkPlans(scenario, { ...result, plans: result.takeTurns.plans });
    for (const violation of within('Taking turns', takeTurns)) violations.push(violation);
  }
  if (result.status === 'optimal' && !result.plans.every(isProven)) {
    const message = 'the status is "optimal", but a profit is not within 0.01% of a bound';
    violations.push({ rule: 'status', message });
  }
  return violations;
}

/** Throws unless there are no violations, so that a broken plan is never shown. */
export function assertNoViolations(violations: Violation[]): void {
  if (violations.length === 0) return;
  const lines = violations.slice(0, VIOLATIONS_IN_MESSAGE).map(({ message }) => message);
  if (violations.length > lines.length) lines.push(`and ${violations.length - lines.length} more`);
  throw new PlannerError('check-failed', `The plan fails the check:\n  ${lines.join('\n  ')}`);
}
