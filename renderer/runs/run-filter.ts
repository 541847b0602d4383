import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { sum } from '../../src-core/model/numbers.ts';
import type { Forecast } from '../../src-core/model/result.ts';
import { totalForecast } from '../../src-core/model/simulation-summary.ts';
import { matchesSearch } from '../ui/plain-words.ts';
import type { SortValue } from '../ui/sorting.ts';
import { pointLabel, runBadge, runMethod, runName } from './run-labels.ts';

function together(byOperator?: number[]): number | undefined {
  return byOperator && sum(byOperator);
}

/** For all operators together. */
export function runForecast({ simulated }: RunSummary): Forecast | undefined {
  return simulated && totalForecast(simulated.forecasts);
}

/** What each column of a run list sorts by. Figures are those of all operators together. */
export const RUN_COLUMNS = {
  number: (run) => run.number,
  subject: (run) => `${run.scenarioName} ${runMethod(run)}`,
  status: (run) => runBadge(run).label,
  profit: (run) => runForecast(run)?.profit,
  served: (run) => runForecast(run)?.servedShare,
  cars: (run) => together(run.figures?.cars),
  // Against a rival a bound is out of reach by nature, and regret says how settled a plan is.
  gap: (run) => (run.market === 'choice' ? run.figures?.regret : run.figures?.gap),
} satisfies Record<string, (run: RunSummary) => SortValue>;

export type RunColumn = keyof typeof RUN_COLUMNS;

/** The runs whose row holds every word of the search. */
export function searchRuns(runs: RunSummary[], search: string): RunSummary[] {
  if (search.trim() === '') return runs;
  return runs.filter((run) => {
    const subject = [runName(run), run.scenarioName, pointLabel(run) ?? ''];
    return matchesSearch(search, [...subject, runMethod(run), runBadge(run).label]);
  });
}
