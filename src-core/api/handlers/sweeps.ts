import { pointLabel } from '../../presentation/sweep/labels.ts';
import { resolveSweep, varyScenario } from '../../model/sweep/plan.ts';
import { gridValues } from '../../model/sweep/spec.ts';
import type { sweepCalls } from '../contract/sweeps.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createSweepHandlers({ library }: CoreContext): Handlers<typeof sweepCalls> {
  return {
    'sweeps.start'({ scenarioId, spec: request }) {
      const { scenario } = library.scenarios.get(scenarioId);
      const spec = resolveSweep(scenario, request);
      const members = gridValues(spec.axes).map((values) => ({
        point: { values, label: pointLabel(scenario, spec.axes, values) },
        request: spec.request,
        scenario: varyScenario(scenario, spec.axes, values),
      }));
      const name = `Sweep of ${scenario.name}`;
      return library.experiments.add({ scenarioId, kind: 'sweep', name, spec, members });
    },
  };
}
