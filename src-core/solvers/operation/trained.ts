import { heldOutDates } from '../../model/replay/replay.ts';
import { trainingDays } from '../../model/options.ts';
import type { Result } from '../../model/result.ts';
import type { ObservedDay, Scenario } from '../../model/scenario.ts';
import { createSetting } from '../replay/setting.ts';
import { PracticeDays } from './practice-days.ts';
import { Rehearsal, type Setup } from './rehearsal.ts';
import { Town } from './town.ts';

/** Not the run's seed: a plan has one dispatcher, in every simulation, on its sheet and at the desk. */
const TRAINING_SEED = 0x5eed;

/** Refuses a result whose spaces and cars do not fit the scenario, or break its limits. */
export function townOf(scenario: Scenario, { market, plans }: Result): Town {
  const { allocations } = createSetting(scenario, market, plans);
  return new Town(scenario, market, allocations.length);
}

/** The dispatchers that these plans get from these days. */
export function trainedOn(town: Town, history: ObservedDay[], setups: Setup[]): Rehearsal {
  return new Rehearsal(town, new PracticeDays(town, history, TRAINING_SEED), setups).train();
}

/** A result's dispatchers. They see no day that its plans did not. */
export function rehearsalOf(town: Town, result: Result): Rehearsal {
  const history = trainingDays(town.scenario, heldOutDates(town.scenario, result));
  return trainedOn(town, history, result.plans.slice(0, town.operators.length));
}
