import { toPlainError } from '../model/errors.ts';
import { summariseSimulation } from '../model/simulation-summary.ts';
import type { Study } from '../model/study/study.ts';
import type { Run } from '../presentation/run/analysis.ts';
import { simulate } from '../solvers/operation/simulate.ts';

/** A plan that cannot be simulated is still reported, with the reason in place of its forecast. */
export function simulatedRun(run: Run): Run {
  if (run.simulation) return run;
  try {
    return { ...run, simulation: simulate(run.scenario, run.result) };
  } catch (error) {
    return { ...run, simulationFailure: toPlainError(error).message };
  }
}

export function simulatedStudy(study: Study): Study {
  const { scenario, results } = study;
  const simulated = results.map((result, index) => {
    const stored = study.simulated?.[index];
    if (stored) return stored;
    const { simulation } = simulatedRun({ name: scenario.name, scenario, result });
    return simulation && summariseSimulation(scenario, result.plans, simulation);
  });
  return { ...study, simulated };
}
