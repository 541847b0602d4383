import { badInput, PlannerError } from '../errors.ts';
import type { Flows } from '../options.ts';
import { resolveOptions } from '../resolve-options.ts';
import { parseScenario } from '../scenario-schema.ts';
import { withVersion, type Scenario } from '../scenario.ts';
import { parseWith } from '../validation.ts';
import { PARAMETERS } from './parameters.ts';
import {
  axisName,
  checkSpec,
  gridValues,
  sweepSpecSchema,
  sweptOperators,
  type SweepAxis,
  type SweepRequest,
  type SweepSpec,
} from './spec.ts';

/** The scenario at one point of a sweep. It shares all that is unchanged with the original. */
export function varyScenario(scenario: Scenario, axes: SweepAxis[], values: number[]): Scenario {
  const point = axes.reduce(
    (varied, axis, index) =>
      PARAMETERS[axis.parameter].write(varied, values[index], sweptOperators(axis)),
    scenario,
  );
  return withVersion(point);
}

/** The flows that a point would be solved in, or an error that names the point. */
function checkPoint(scenario: Scenario, { axes, request }: SweepSpec, values: number[]): Flows {
  try {
    const varied = varyScenario(scenario, axes, values);
    // Demand rows are many, and scaling keeps them valid.
    parseScenario({ ...varied, demand: [], history: undefined, map: undefined });
    return resolveOptions(varied, request).flows;
  } catch (error) {
    if (!(error instanceof PlannerError)) throw error;
    const settings = axes.map((axis, index) => `${axisName(axis).toLowerCase()} ${values[index]}`);
    throw badInput(`The sweep cannot take ${settings.join(' and ')}. ${error.message}`);
  }
}

/**
 * Checks every point before any is solved, and fills in the defaults. Where one point needs
 * expected flows, all get them, so that a curve shows the parameter and not a change of method.
 */
export function resolveSweep(scenario: Scenario, request: SweepRequest): SweepSpec {
  const spec = parseWith(sweepSpecSchema, request, 'The sweep');
  checkSpec(spec);
  // A market or engine that is not offered is the fault of no single point.
  resolveOptions(scenario, { ...spec.request, flows: 'expected' });
  const needed = gridValues(spec.axes).map((values) => checkPoint(scenario, spec, values));
  const flows = needed.includes('expected') ? 'expected' : 'whole';
  return { ...spec, request: { ...spec.request, flows } };
}
