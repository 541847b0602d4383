import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import loadHighs, { type Highs } from 'highs';
import type { LinearModel } from './linear-model.ts';

export interface MipTask {
  model: LinearModel;
  /** Values of the whole-numbered columns in a known solution. */
  start?: number[];
  relativeGap: number;
  /** For a start that is nearly the best, where only the last few whole numbers are in doubt. */
  branchesAtOnce?: boolean;
}

export interface MipSolution {
  /** The whole-numbered ones. */
  columns: number[];
  profit: number;
}

/** A better solution, or a better bound. */
export interface MipNews {
  solution?: MipSolution;
  bound?: number;
}

/** No heuristics, restarts or trial branches. */
const BRANCH_AT_ONCE = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 0,
  mip_allow_restart: false,
};

let runtime: Promise<Highs> | undefined;

/** Compiled once a thread. The package's own loader cannot read from an asar archive. */
function startHighs(): Promise<Highs> {
  const path = createRequire(import.meta.url).resolve('highs/runtime');
  runtime ??= readFile(path).then((wasmBinary) => loadHighs({ wasmBinary }));
  return runtime;
}

/** Branch and cut on HiGHS. It keeps the thread until it ends. */
export async function runHighs(
  task: MipTask,
  report: (news: MipNews) => void,
  shouldStop: () => boolean = () => false,
): Promise<void> {
  const highs = await startHighs();
  const { model, start } = task;
  const { callbackType, objectiveSense, variableType, modelStatus } = highs.constants;
  const size = { numCols: model.gain.length, numRows: model.rowLower.length };
  using mip = highs.createModel({
    ...size,
    sense: objectiveSense.maximize,
    colCost: model.gain,
    colLower: model.lower,
    colUpper: model.upper,
    rowLower: model.rowLower,
    rowUpper: model.rowUpper,
    matrix: {
      format: 'csc',
      ...size,
      starts: model.starts,
      indices: model.rows,
      values: model.coefficients,
    },
    integrality: new Int32Array(size.numCols).fill(variableType.integer, 0, model.wholeColumns),
  });
  mip.options.set({ output_flag: false, mip_rel_gap: task.relativeGap });
  if (task.branchesAtOnce) mip.options.set(BRANCH_AT_ONCE);
  if (start) mip.setSolution({ indices: [...start.keys()], values: start });

  const reportSolution = (values: Float64Array, profit = -Infinity): void => {
    const whole = values.subarray(0, model.wholeColumns);
    const columns = Array.from(whole, (value) => Math.max(0, Math.round(value)));
    report({ solution: { columns, profit } });
  };
  let lastBound = Infinity;
  const reportBound = (bound = Infinity): void => {
    if (!Number.isFinite(bound) || bound >= lastBound) return;
    lastBound = bound;
    report({ bound });
  };

  const outcome = mip.run({
    [callbackType.mipImprovingSolution]({ data }) {
      if (data.mip_solution) reportSolution(data.mip_solution, data.objective_function_value);
    },
    [callbackType.mipInterrupt](event) {
      reportBound(event.data.mip_dual_bound);
      if (shouldStop()) event.interrupt();
    },
  });
  if (outcome.modelStatus === modelStatus.interrupted) return;
  if (outcome.modelStatus !== modelStatus.optimal) {
    throw new Error(`it ended with model status ${outcome.modelStatus}`);
  }
  reportSolution(mip.getSolution().colValue, mip.getObjectiveValue());
  reportBound(Number(mip.info.get('mip_dual_bound')));
}
