import { assertNoViolations, checkPlans } from '../model/check/check.ts';
import { PlannerError } from '../model/errors.ts';
import { operatorCount } from '../model/options.ts';
import { expectedProfit } from '../model/price.ts';
import { isProven, type Plan, type RuleCost } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { shareOf, type Engine, type Job } from './engine.ts';

/** Of a time limit, for the plan itself. The rest is for the solves without each rule. */
const PLAN_TIME_SHARE = 0.7;

interface Rule extends Pick<RuleCost, 'rule' | 'zone'> {
  /** The operators that it binds. */
  operators: number[];
  without: Scenario;
}

function rulesOf({ scenario, options }: Job): Rule[] {
  const { zoneRules = [], operators } = scenario;
  const inMarket = [...operators.keys()].slice(0, operatorCount(options.market, scenario));
  const zones = zoneRules
    .filter((rule) => rule.minSpaceShare > 0)
    .map((rule): Rule => {
      const without = { ...scenario, zoneRules: zoneRules.filter((other) => other !== rule) };
      return { rule: 'zone', zone: rule.zone, operators: inMarket, without };
    });
  const duties = inMarket
    .filter((index) => operators[index].minServedShare)
    .map((index): Rule => {
      const freed = operators.with(index, { ...operators[index], minServedShare: undefined });
      return { rule: 'duty', operators: [index], without: { ...scenario, operators: freed } };
    });
  return [...zones, ...duties];
}

/** Undefined where there is no plan: a leader freed of a rule may leave its follower's unmet. */
async function plansWithout(engine: Engine, job: Job): Promise<Plan[] | undefined> {
  const outcome = await engine(job).catch((error: unknown) => {
    if (error instanceof PlannerError) return undefined;
    throw error;
  });
  if (!outcome || job.deadline.reason() === 'cancelled') return undefined;
  assertNoViolations(checkPlans(job.scenario, { ...job.options, plans: outcome.plans }));
  return outcome.plans;
}

/** The engine, and then the same engine without each of the city's rules, all within the deadline. */
export function withRuleCosts(engine: Engine): Engine {
  return async (job) => {
    const rules = rulesOf(job);
    if (rules.length === 0) return engine(job);
    const outcome = await engine({ ...job, deadline: shareOf(job.deadline, PLAN_TIME_SHARE) });

    const ruleCosts: RuleCost[] = [];
    for (const [done, { without, operators, ...rule }] of rules.entries()) {
      if (job.deadline.isOver()) break;
      const deadline = shareOf(job.deadline, 1 / (rules.length - done));
      const freed = await plansWithout(engine, {
        ...job,
        scenario: without,
        deadline,
        progress: () => {},
      });
      if (!freed) continue;
      for (const operator of operators) {
        const [bound, free] = [outcome.plans[operator], freed[operator]];
        const cost = expectedProfit(free) - expectedProfit(bound);
        // Only by holding back a rival can a rule be a gain. Any other is an error of the search.
        const canGain = job.options.market === 'choice' || (operator > 0 && rule.rule === 'zone');
        const proven = isProven(bound) && isProven(free);
        ruleCosts.push({ operator, ...rule, cost: canGain ? cost : Math.max(0, cost), proven });
      }
    }
    return { ...outcome, ruleCosts };
  };
}
