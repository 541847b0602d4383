import { MARKET_NAMES, operatorNames } from '../../../src-core/presentation/names.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import {
  trainingDays,
  type Engine,
  type Flows,
  type Market,
  type PlanTarget,
  type RunOptions,
} from '../../../src-core/model/options.ts';
import { isWholeDemand, type Scenario } from '../../../src-core/model/scenario.ts';

/** One answer to a question of the solve, sweep or study dialog. */
export interface Choice<Value extends string> {
  value: Value;
  label: string;
  description: string;
  /** Why it is not offered here, and what to do instead. */
  unavailable?: string;
}

export function marketChoices(scenario: Scenario): Choice<Market>[] {
  const [leader, follower] = operatorNames(scenario);
  const unavailable =
    scenario.operators.length < 2
      ? 'Needs a rival. Add a second operator to the scenario.'
      : undefined;
  return [
    {
      value: 'single',
      label: MARKET_NAMES.single,
      description: `${leader} has the city to itself.`,
    },
    {
      value: 'priority',
      label: MARKET_NAMES.priority,
      description: `${leader} picks first. ${follower} gets the spaces and trips that are left.`,
      unavailable,
    },
    {
      value: 'choice',
      label: MARKET_NAMES.choice,
      description: 'Travellers choose between the two by price, cars at hand and free spaces.',
      unavailable,
    },
  ];
}

function describeEngines(optimizer: string, caga: string): Choice<Engine>[] {
  return [
    { value: 'optimizer', label: 'Optimizer (recommended)', description: optimizer },
    { value: 'caga', label: 'Genetic algorithm (CAGA)', description: caga },
  ];
}

export function engineChoices(market: Market): Choice<Engine>[] {
  return describeEngines(
    market === 'choice'
      ? 'Plans against the rival’s best answer, and measures what the rival could still gain.'
      : 'Finds the most profitable plan, and proves how close to the best it is.',
    'The random search of Lu (2022), for research. Its plans usually earn less.',
  );
}

export const STUDY_ENGINE_CHOICES = describeEngines(
  'Compares the markets on the best plans, with their bounds and regret.',
  'The paper’s method: means of seeded runs, each shown beside the optimum.',
);

type Method = Pick<RunOptions, 'market' | 'engine'>;

function whyNotHistory(days: number, { market, engine }: Method): string | undefined {
  if (days === 0) return 'Needs observed days. Import the scenario from orders to get them.';
  if (market === 'choice') {
    return 'Not offered in the choice market. Plan for the typical day, then replay the plan.';
  }
  return engine === 'caga' ? 'Only the optimizer plans for observed days.' : undefined;
}

export function targetChoices(scenario: Scenario, method: Method): Choice<PlanTarget>[] {
  const days = scenario.history?.length ?? 0;
  return [
    {
      value: 'demand',
      label: 'The typical day',
      description: 'The scenario’s demand. Quick, but real days vary and tend to earn less.',
    },
    {
      value: 'history',
      label: 'The observed days',
      description: `One layout that earns most over ${formatCount(days, 'day')} of history. Slower.`,
      unavailable: whyNotHistory(days, method),
    },
  ];
}

type FlowContext = Method & Pick<RunOptions, 'planFor' | 'holdOut'>;

function whyNotWhole(scenario: Scenario, context: FlowContext): string | undefined {
  if (context.market === 'choice' && context.engine === 'optimizer') {
    return 'A share of one traveller rounds down to none. For whole trips in this market, use CAGA.';
  }
  const days = context.planFor === 'history' ? trainingDays(scenario, context.holdOut) : [scenario];
  if (days.every((day) => isWholeDemand(day.demand))) return undefined;
  return 'This demand has fractions of trips. Import the orders as a whole-trip typical day.';
}

export function flowChoices(scenario: Scenario, context: FlowContext): Choice<Flows>[] {
  return [
    {
      value: 'whole',
      label: 'Whole trips',
      description: 'Every trip and relocation is a whole car.',
      unavailable: whyNotWhole(scenario, context),
    },
    {
      value: 'expected',
      label: 'Expected trips',
      description: 'Trips are daily means and may be fractions. Spaces and cars stay whole.',
    },
  ];
}

/** For a study or a sweep, whose runs differ in what they allow. */
export const BATCH_FLOW_CHOICES: Choice<Flows>[] = [
  {
    value: 'whole',
    label: 'Whole trips where possible',
    description: 'As in the paper. Fractional demand and the optimizer’s choice market use means.',
  },
  {
    value: 'expected',
    label: 'Expected trips',
    description: 'Daily means in every run, so that no share of a trip is rounded away.',
  },
];

/** The wanted answer where it is offered, or else the first that is. */
export function offered<Value extends string>(choices: Choice<Value>[], wanted: Value): Value {
  const open = choices.filter((choice) => !choice.unavailable).map((choice) => choice.value);
  return open.includes(wanted) ? wanted : open[0];
}
