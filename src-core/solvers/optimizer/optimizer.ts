import type { Job, Outcome } from '../engine.ts';
import { solveChoice } from './choice/solve-choice.ts';
import { solveInTurn } from './in-turn.ts';

export function runOptimizer(job: Job): Promise<Outcome> {
  return job.options.market === 'choice' ? solveChoice(job) : solveInTurn(job);
}
