import { MARKET_NAMES, STATUS_NAMES } from '../analysis/names.ts';
import type { Cell, Column, Table } from '../analysis/table.ts';
import { growthRate } from '../indicators.ts';
import { sum } from '../numbers.ts';
import { studiedMarkets, type MarketSummary, type StudySummary } from './summary.ts';

/** A market's total profit against the best that is known for one operator, as a growth rate. */
export function againstOptimum({ total, singleOptimum }: MarketSummary): number | null {
  return growthRate(total.mean.profit, singleOptimum?.profit ?? null);
}

function money(summary: StudySummary, labels: string[]): Column[] {
  return labels.map((label) => ({ label, unit: 'money', measure: summary.currency }));
}

export function marketTable(summary: StudySummary): Table {
  const rows = studiedMarkets(summary).map(([market, figures]): Cell[] => {
    const [leader, follower] = figures.operators;
    const totals = figures.runs.map((run) => sum(run.profits));
    return [
      MARKET_NAMES[market],
      figures.runs.length,
      leader.mean.profit,
      follower?.mean.profit ?? '',
      figures.total.mean.profit,
      Math.min(...totals),
      Math.max(...totals),
      figures.singleOptimum?.profit ?? null,
      againstOptimum(figures),
    ];
  });
  return {
    title: 'Profit by market',
    note:
      'Means a day, with the lowest and highest total of any run. ' +
      "The optimum is the optimizer's best plan for the leader alone.",
    columns: [
      { label: 'Market', unit: 'text' },
      { label: 'Runs', unit: 'count' },
      ...money(summary, ['Leader', 'Follower', 'Total', 'Lowest', 'Highest', 'Optimum']),
      { label: 'Total against optimum', unit: 'growth' },
    ],
    rows,
  };
}

export function runTable(summary: StudySummary): Table {
  const runs = studiedMarkets(summary).flatMap(([market, figures]) =>
    figures.runs.map((run) => ({ ...run, market })),
  );
  const hasRegret = runs.some((run) => run.regret !== undefined);
  return {
    title: 'Profit by run',
    columns: [
      { label: 'Market', unit: 'text' },
      { label: 'Seed', unit: 'plain' },
      { label: 'Status', unit: 'text' },
      ...money(summary, ['Leader', 'Follower']),
      { label: 'Time', unit: 'decimal', measure: 's' },
      ...(hasRegret ? [{ label: 'Regret', unit: 'percent' } as const] : []),
    ],
    rows: runs.map(({ market, seed, status, profits: [leader, follower], seconds, regret }) => [
      MARKET_NAMES[market],
      seed,
      STATUS_NAMES[status],
      leader,
      follower ?? '',
      seconds,
      ...(hasRegret ? [regret ?? ''] : []),
    ]),
  };
}
