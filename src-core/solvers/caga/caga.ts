import { limitDeadline, type Job, type Outcome } from '../engine.ts';
import { singleOptimum } from '../optimizer/single-optimum.ts';
import { BilevelSearch } from './bilevel-search.ts';
import { withBounds } from './bounds.ts';

/** The optimizer's yardstick may take this share of a time limit, and never more seconds than this. */
const YARDSTICK_SHARE = 0.25;
const YARDSTICK_SECONDS = 10;

/** The customized adaptive genetic algorithm of Lu (2022), with its distance from the optimum. */
export async function runCaga(job: Job): Promise<Outcome> {
  const { scenario, deadline } = job;
  const seconds = Math.min(YARDSTICK_SECONDS, YARDSTICK_SHARE * deadline.remainingSeconds());
  const yardstick = await singleOptimum(scenario, limitDeadline(deadline, seconds));

  const search = new BilevelSearch(job);
  const plans = search.run();
  return {
    status: search.stopReason ?? 'heuristic',
    plans: withBounds(scenario, plans, yardstick),
    // The leader's plan also works alone, and may beat an optimizer that had little time.
    singleOptimum: { ...yardstick, profit: Math.max(yardstick.profit, plans[0].profit) },
  };
}
