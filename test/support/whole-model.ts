import { buildNetwork, buildTrips } from '../../src-core/model/network.ts';
import { allocationLimits } from '../../src-core/model/pins.ts';
import { formulate } from '../../src-core/solvers/optimizer/exact/formulation.ts';
import { Slots } from '../../src-core/solvers/optimizer/slots.ts';

/** The first operator alone, on the scenario's demand or on the given days. */
export function singleProblem(scenario, days = [scenario]) {
  const network = buildNetwork(scenario);
  return {
    slots: new Slots(network),
    operator: scenario.operators[0],
    limits: allocationLimits(scenario, 'single', 0),
    days: days.map((day) => buildTrips(network, day.demand)),
  };
}

/** A task for HiGHS with a column for every relocation: the baseline of tests and benchmarks. */
export function wholeModelTask(problem, { relativeGap = 0, ...reductions } = {}) {
  return { model: formulate(problem, reductions), relativeGap };
}
