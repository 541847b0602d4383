import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { mean, sum } from '../../src-core/model/numbers.ts';
import { MARKETS } from '../../src-core/model/options.ts';

function totalProfit({ figures }: RunSummary): number {
  return sum(figures?.profits ?? []);
}

/** Of each market, the finished run whose total profit lies nearest to the market's mean. */
export function typicalRuns(runs: RunSummary[]): RunSummary[] {
  return MARKETS.flatMap((market) => {
    const finished = runs.filter((run) => run.market === market && run.figures);
    const centre = mean(finished.map(totalProfit));
    const distance = (run: RunSummary): number => Math.abs(totalProfit(run) - centre);
    return finished.sort((a, b) => distance(a) - distance(b)).slice(0, 1);
  });
}
