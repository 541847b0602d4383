import { relativeGap } from '../../src-core/model/result.ts';
import type { GenerationPoint, SearchPoint, TracePoint } from '../../src-core/model/trace.ts';

/** Where a search stands. A figure is absent until the search has one. */
export interface Progress {
  phase: string;
  /** The leader's, of the best plan so far. */
  profit?: number;
  bound?: number;
  gap?: number;
  regret?: number;
  /** CAGA's latest finished upper generation. */
  generation?: number;
}

function searchProgress({ phase, profits, bounds, regret }: SearchPoint): Progress {
  const profit = profits.at(0);
  const bound = bounds.at(0);
  const gap = profit === undefined || bound === undefined ? undefined : relativeGap(profit, bound);
  return { phase, profit, bound, gap, regret };
}

function generationProgress(latest: GenerationPoint, trace: TracePoint[]): Progress {
  const upper = trace.findLast(
    (point): point is GenerationPoint => point.kind === 'generation' && point.level === 'upper',
  );
  return {
    phase: `Generation ${latest.upperGeneration}`,
    profit: upper?.best,
    generation: upper?.generation,
  };
}

export function latestProgress(trace: TracePoint[]): Progress {
  const latest = trace.at(-1);
  if (!latest) return { phase: 'Preparing' };
  return latest.kind === 'search' ? searchProgress(latest) : generationProgress(latest, trace);
}
