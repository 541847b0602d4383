import {
  defaultTimeLimit,
  runRequestSchema,
  type Flows,
  type RunOptions,
  type RunRequest,
} from '../../../src-core/model/options.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { hasUncertainDemand } from '../../../src-core/presentation/run/caveats.ts';
import {
  engineChoices,
  flowChoices,
  marketChoices,
  offered,
  roundsShares,
  targetChoices,
} from './choices.ts';

export type WorkKind = 'solve' | 'sweep' | 'study';

/**
 * What the user has asked for. An answer that another rules out stays in the form, so that it comes
 * back when the other changes again.
 */
export type SolveForm = Omit<RunOptions, 'flows'> & {
  /** Absent until the user chooses, so that the default can follow the market and the engine. */
  flows?: Flows;
};

type Method = Pick<RunOptions, 'market' | 'engine'>;

/** Whole trips, unless they would round the operators' shares away. */
export function defaultFlows(method: Method): Flows {
  return roundsShares(method) ? 'expected' : 'whole';
}

/** Where days differ, only a plan for operation earns what it says. */
function defaultForm(scenario: Scenario): SolveForm {
  const planFor = hasUncertainDemand(scenario) ? 'operation' : 'demand';
  return runRequestSchema.parse({ planFor });
}

/** Starts from an earlier run's options, less those that its market and engine had implied. */
export function createForm(scenario: Scenario, start: RunRequest = {}): SolveForm {
  const defaults = defaultForm(scenario);
  const form = { ...defaults, ...runRequestSchema.parse({ planFor: defaults.planFor, ...start }) };
  const hadChoiceOfFlows = offered(flowChoices(scenario, form), 'whole') === 'whole';
  if (!hadChoiceOfFlows || form.flows === defaultFlows(form)) form.flows = undefined;
  if (form.timeLimitSeconds === defaultTimeLimit(form.engine, form.market, form.planFor)) {
    form.timeLimitSeconds = undefined;
  }
  return form;
}

/** The run that the form stands for: each answer that is not offered gives way to one that is. */
export function formOptions(scenario: Scenario, form: SolveForm): RunOptions {
  const { seed, timeLimitSeconds } = form;
  const market = offered(marketChoices(scenario), form.market);
  const engine = offered(engineChoices(scenario, market), form.engine);
  const planFor = offered(targetChoices(scenario, { market, engine }), form.planFor, 'demand');
  const dates = new Set(planFor === 'history' ? scenario.history?.map((day) => day.date) : []);
  const holdOut = form.holdOut.filter((date) => dates.has(date));
  const task = { market, engine, planFor, holdOut };
  const flows = offered(flowChoices(scenario, task), form.flows ?? defaultFlows(task));
  const tuning = engine === 'caga' ? { caga: form.caga } : { targetGap: form.targetGap };
  return { ...defaultForm(scenario), ...task, ...tuning, flows, seed, timeLimitSeconds };
}

/** In a study or a sweep, the core decides where whole trips are possible: it sees every run. */
export function batchFlows(form: SolveForm, method: Method = form): Flows | undefined {
  return (form.flows ?? defaultFlows(method)) === 'whole' ? undefined : 'expected';
}

const METHOD_NAMES = { engine: 'engine', planFor: 'days planned for' };
const ADVANCED_NAMES = {
  flows: 'trips',
  timeLimitSeconds: 'time limit',
  targetGap: 'target gap',
  seed: 'seed',
  caga: 'genetic algorithm',
};

/** The advanced options that are not at their defaults, which a closed fold would hide. */
export function changedOptions(scenario: Scenario, form: SolveForm, foldsMethod = false): string[] {
  const usual = defaultFlows(form);
  const defaults = { ...defaultForm(scenario), flows: form.flows && usual };
  const unused = form.engine === 'caga' ? 'targetGap' : 'caga';
  const folded = foldsMethod ? { ...METHOD_NAMES, ...ADVANCED_NAMES } : ADVANCED_NAMES;
  return (Object.entries(folded) as [keyof SolveForm, string][])
    .filter(
      ([key]) => key !== unused && JSON.stringify(form[key]) !== JSON.stringify(defaults[key]),
    )
    .map(([, name]) => name);
}
