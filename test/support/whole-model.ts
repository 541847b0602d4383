import { formulate } from '../../src-core/solvers/optimizer/exact/formulation.ts';

/** A task for HiGHS with a column for every relocation: the baseline of tests and benchmarks. */
export function wholeModelTask(problem, { relativeGap = 0, ...reductions } = {}) {
  return { model: formulate(problem, reductions), relativeGap };
}
