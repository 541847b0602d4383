import { mergeRows } from '../../../model/demand-rows.ts';
import { mean } from '../../../model/numbers.ts';
import type { Scenario } from '../../../model/scenario.ts';
import type { ChoiceParameters } from './parameters.ts';

/** How many steps the leader's search takes as one. Which stations to hold hardly depends on them. */
export function stepsAsOne({ time }: Scenario, { coarse }: ChoiceParameters): number {
  const most = Math.min(coarse.mostMinutes / time.stepMinutes, time.steps / coarse.fewestSteps);
  return Math.max(1, Math.floor(most));
}

/** The same day in steps that are `factor` times as long. */
export function withLongerSteps(scenario: Scenario, factor: number): Scenario {
  const { time, demand, speedKmh } = scenario;
  const steps = Math.ceil(time.steps / factor);
  const meanSpeeds = (speeds: number[]): number[] =>
    Array.from({ length: steps }, (_, step) =>
      mean(speeds.slice(step * factor, (step + 1) * factor)),
    );
  return {
    ...scenario,
    time: { ...time, steps, stepMinutes: factor * time.stepMinutes },
    speedKmh: Array.isArray(speedKmh) ? meanSpeeds(speedKmh) : speedKmh,
    demand: mergeRows(
      demand.map((row) => ({ ...row, at: undefined, step: Math.floor(row.step / factor) })),
    ),
  };
}
