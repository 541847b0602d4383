import { badInput, fromPlainError, PlannerError, toPlainError } from '../model/errors.ts';
import { parseWith } from '../model/validation.ts';
import { CALLS, type CallName, type Calls } from './contract/index.ts';
import { createAppHandlers } from './handlers/app.ts';
import type { CoreContext, Handlers } from './handlers/context.ts';
import { createExperimentHandlers } from './handlers/experiments.ts';
import { createImportHandlers } from './handlers/import.ts';
import { createLibraryHandlers } from './handlers/library.ts';
import { createPriceHandlers } from './handlers/prices.ts';
import { createReplayHandlers } from './handlers/replays.ts';
import { createReportHandlers } from './handlers/reports.ts';
import { createRunHandlers } from './handlers/runs.ts';
import { createSampleHandlers } from './handlers/samples.ts';
import { createScenarioHandlers } from './handlers/scenarios.ts';
import { createSettingHandlers } from './handlers/settings.ts';
import { createSimulationHandlers } from './handlers/simulations.ts';
import { createStudyHandlers } from './handlers/studies.ts';
import { createSweepHandlers } from './handlers/sweeps.ts';
import { createTownHandlers } from './handlers/town.ts';

/** Checks the name and the arguments, calls the handler, and fails only with a `PlannerError`. */
export type Dispatch = (name: unknown, args?: unknown) => Promise<unknown>;

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(CALLS, name);
}

export function createDispatch(context: CoreContext): Dispatch {
  const handlers: Handlers<Calls> = {
    ...createAppHandlers(context),
    ...createExperimentHandlers(context),
    ...createImportHandlers(context),
    ...createLibraryHandlers(context),
    ...createPriceHandlers(context),
    ...createReplayHandlers(context),
    ...createReportHandlers(context),
    ...createRunHandlers(context),
    ...createSampleHandlers(context),
    ...createScenarioHandlers(context),
    ...createSettingHandlers(context),
    ...createSimulationHandlers(context),
    ...createStudyHandlers(context),
    ...createSweepHandlers(context),
    ...createTownHandlers(context),
  };

  return async (name, args) => {
    try {
      if (!isCallName(name)) throw badInput(`There is no call named ${JSON.stringify(name)}.`);
      const checked = parseWith<unknown>(CALLS[name].args, args ?? {}, `The call ${name}`);
      return await handlers[name](checked as never);
    } catch (error) {
      if (error instanceof PlannerError) throw error;
      throw Object.assign(fromPlainError(toPlainError(error)), { cause: error });
    }
  };
}
