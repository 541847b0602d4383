import { mean, sum } from '../model/numbers.ts';
import { planGap, type Plan, type Result } from '../model/result.ts';
import type { RunFigures } from './records/run.ts';

function tripsServed(plan: Plan): number {
  return mean((plan.days ?? [plan]).map((day) => sum(day.served)));
}

export function runFigures({ status, seconds, plans, regret }: Result): RunFigures {
  const gaps = plans.flatMap((plan) => planGap(plan) ?? []);
  return {
    status,
    seconds,
    profits: plans.map((plan) => plan.profit),
    served: plans.map(tripsServed),
    cars: plans.map((plan) => sum(plan.cars)),
    spaces: plans.map((plan) => sum(plan.spaces)),
    gap: gaps.length > 0 ? Math.max(...gaps) : undefined,
    regret,
  };
}
