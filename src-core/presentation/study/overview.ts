import { MARKET_NAMES, STATUS_NAMES } from '../names.ts';
import type { Cell, Column, Table } from '../table.ts';
import { growthRate } from '../../model/indicators.ts';
import { sum } from '../../model/numbers.ts';
import { isProven } from '../../model/result.ts';
import { studiedMarkets, type StudySummary } from './summary.ts';
import { yardstickProfit } from '../../model/study/yardstick.ts';

/** What to call the figure that a study's markets are measured against. */
export function yardstickName(summary: StudySummary): 'Optimum' | 'Bound' {
  const optima = studiedMarkets(summary).flatMap(([, { singleOptimum }]) => singleOptimum ?? []);
  return optima.every(isProven) ? 'Optimum' : 'Bound';
}

function money(summary: StudySummary, labels: string[]): Column[] {
  return labels.map((label) => ({ label, unit: 'money', measure: summary.currency }));
}

export function marketTable(summary: StudySummary): Table {
  const rows = studiedMarkets(summary).map(([market, figures]): Cell[] => {
    const [leader, follower] = figures.operators;
    const totals = figures.runs.map((run) => sum(run.profits));
    const yardstick = yardstickProfit(figures.singleOptimum);
    return [
      MARKET_NAMES[market],
      figures.runs.length,
      leader.mean.profit,
      follower?.mean.profit ?? '',
      figures.total.mean.profit,
      Math.min(...totals),
      Math.max(...totals),
      yardstick,
      growthRate(figures.total.mean.profit, yardstick),
    ];
  });
  const name = yardstickName(summary);
  return {
    title: 'Profit by market',
    note:
      'Means a day, with the lowest and highest total of any run. ' +
      `The leader alone can earn no more than the ${name.toLowerCase()}.`,
    columns: [
      { label: 'Market', unit: 'text' },
      { label: 'Runs', unit: 'count' },
      ...money(summary, ['Leader', 'Follower', 'Total', 'Lowest', 'Highest', name]),
      { label: `Total against ${name.toLowerCase()}`, unit: 'growth' },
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
