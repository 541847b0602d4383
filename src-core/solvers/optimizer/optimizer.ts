import type { Job, Outcome } from '../engine.ts';
import { solveInTurn } from './in-turn.ts';

export function runOptimizer(job: Job): Promise<Outcome> {
  return solveInTurn(job);
}
