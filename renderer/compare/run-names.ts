import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { ENGINE_NAMES, MARKET_NAMES } from '../../src-core/presentation/names.ts';
import { pointLabel, runName } from '../runs/run-labels.ts';

const TARGET_NAMES = {
  demand: 'typical day',
  history: 'observed days',
  operation: 'for operation',
};

const TRAITS: ((run: RunSummary) => string | undefined)[] = [
  (run) => run.scenarioName,
  pointLabel,
  (run) => MARKET_NAMES[run.market],
  (run) => ENGINE_NAMES[run.engine],
  (run) => TARGET_NAMES[run.planFor],
];

/** A longer name crowds the columns and sentences that it stands in. */
const LONGEST_NAME = 48;

/** Names that say only what tells these runs apart, such as "Run 2 · Choice market". */
export function contrastingNames(runs: RunSummary[]): string[] {
  const telling = TRAITS.filter((trait) => new Set(runs.map(trait)).size > 1);
  const names = runs.map((run) => {
    const traits = telling.flatMap((trait) => trait(run) ?? []);
    return traits.length > 0 ? `${runName(run)} · ${traits.join(', ')}` : runName(run);
  });
  return names.every((name) => name.length <= LONGEST_NAME) ? names : runs.map(runName);
}
