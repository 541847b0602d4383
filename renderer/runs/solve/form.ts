import { toPlainError } from '../../../src-core/model/errors.ts';
import {
  resolveOptions,
  runRequestSchema,
  type RunOptions,
  type RunRequest,
} from '../../../src-core/model/options.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { flowChoices, marketChoices, offered, targetChoices } from './choices.ts';

/**
 * What the user has asked for. An answer that another rules out stays in the form, so that it comes
 * back when the other changes again.
 */
export type SolveForm = RunOptions;

export function createForm(start: RunRequest = {}): SolveForm {
  const request = runRequestSchema.parse(start);
  return { ...request, flows: request.flows ?? 'whole' };
}

/** The run that the form stands for: each answer that is not offered gives way to one that is. */
export function formOptions(scenario: Scenario, form: SolveForm): RunOptions {
  const { engine, seed, timeLimitSeconds } = form;
  const market = offered(marketChoices(scenario), form.market);
  const planFor = offered(targetChoices(scenario, { market, engine }), form.planFor);
  const dates = new Set(planFor === 'history' ? scenario.history?.map((day) => day.date) : []);
  const holdOut = form.holdOut.filter((date) => dates.has(date));
  const flows = offered(flowChoices(scenario, { market, engine, planFor, holdOut }), form.flows);
  const tuning = engine === 'caga' ? { caga: form.caga } : { targetGap: form.targetGap };
  return {
    ...createForm(),
    market,
    engine,
    planFor,
    holdOut,
    flows,
    seed,
    timeLimitSeconds,
    ...tuning,
  };
}

/** Why the core would refuse these options, if it would. */
export function refusal(scenario: Scenario, options: RunOptions): string | undefined {
  try {
    resolveOptions(scenario, options);
    return undefined;
  } catch (error) {
    return toPlainError(error).message;
  }
}
