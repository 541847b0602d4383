import type { Engine, Flows, Market, RunOptions } from './options.ts';
import type { Status } from './result.ts';

/** The options and outcomes of a run, as the window and the reports name them. */
export const MARKET_LABELS: Record<Market, string> = {
  single: 'Single operator',
  priority: 'Priority market',
  choice: 'Choice market',
};

export const ENGINE_LABELS: Record<Engine, string> = {
  optimizer: 'Optimizer',
  caga: 'CAGA',
};

export const FLOWS_LABELS: Record<Flows, string> = {
  whole: 'Whole trips',
  expected: 'Expected trips',
};

export const STATUS_LABELS: Record<Status, string> = {
  optimal: 'Optimal',
  converged: 'Converged',
  heuristic: 'Heuristic',
  'time-limit': 'Stopped at time limit',
  cancelled: 'Stopped early',
};

type RunKind = Pick<RunOptions, 'market' | 'engine'> & Partial<Pick<RunOptions, 'planFor'>>;

/** Such as "Choice market · CAGA". Takes a run's options or its result. */
export function describeRun({ market, engine, planFor }: RunKind): string {
  const parts = [MARKET_LABELS[market], ENGINE_LABELS[engine]];
  if (planFor === 'history') parts.push('for history');
  return parts.join(' · ');
}
