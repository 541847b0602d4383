import { sum } from '../../model/numbers.ts';
import type { Policy } from '../../model/replay/replay.ts';
import type { RunAnalysis } from '../run/analysis.ts';

/** As much of a comparison as a verdict reads. */
interface Contenders {
  runs: RunAnalysis[];
  names: string[];
  currency?: string;
}

/** A smaller lead is only rounding. */
const LEAST_LEAD = 0.01;

const POLICY_PHRASES: Record<Policy, string> = {
  foresight: 'with foresight',
  firstCome: 'when travellers book first come, first served',
};

/** All operators' mean profit in a run's replay, if it has one under that policy. */
export function replayedProfit({ replay }: RunAnalysis, policy: Policy): number | undefined {
  const profits = replay?.meanProfit[policy];
  return profits ? sum(profits) : undefined;
}

/** The one run that is ahead of all others, in quotes. None unless every run has the figure. */
function runAhead(
  { runs, names }: Contenders,
  figure: (run: RunAnalysis) => number | undefined,
): string | undefined {
  const values = runs.flatMap((run) => figure(run) ?? []);
  if (values.length < runs.length) return undefined;
  const best = Math.max(...values);
  const leading = names.filter((_, index) => values[index] > best - LEAST_LEAD);
  return leading.length === 1 ? `“${leading[0]}”` : undefined;
}

function replayedVerdict(comparison: Contenders): string[] {
  const winners = (['foresight', 'firstCome'] as const).flatMap((policy) => {
    const name = runAhead(comparison, (run) => replayedProfit(run, policy));
    return name ? { name, phrase: POLICY_PHRASES[policy] } : [];
  });
  return [...Map.groupBy(winners, ({ name }) => name)].map(
    ([name, wins]) =>
      `On replay, ${name} earns the most ${wins.map(({ phrase }) => phrase).join(', and ')}.`,
  );
}

function promisedVerdict(comparison: Contenders): string[] {
  const { currency } = comparison;
  const richest =
    currency === undefined ? undefined : runAhead(comparison, (run) => run.total.profit);
  const busiest = runAhead(comparison, (run) => run.total.served);
  if (richest && richest === busiest)
    return [`${richest} promises the most profit and the most trips.`];
  return [
    ...(richest ? [`${richest} promises the most profit.`] : []),
    ...(busiest ? [`${busiest} promises the most trips.`] : []),
  ];
}

/**
 * Which run comes out ahead. What plans earn on replay outranks what they promise, since a plan for
 * the mean day flatters itself and one for history does not.
 */
export function verdictSentences(comparison: Contenders): string[] {
  const { runs, currency } = comparison;
  if (runs.length < 2) return [];
  const replayKinds = new Set(runs.map(({ replay }) => replay?.source));
  if (runs.every(({ replay }) => replay) && replayKinds.size === 1) {
    return currency === undefined ? [] : replayedVerdict(comparison);
  }
  const targets = new Set(runs.map(({ result }) => result.plans[0].days !== undefined));
  if (targets.size === 1) return promisedVerdict(comparison);
  return [
    'A plan for the mean day promises more than it earns, so it cannot be ranked against a plan ' +
      'for history until both are replayed on the observed days.',
  ];
}
