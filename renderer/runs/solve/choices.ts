import { MARKET_NAMES, operatorNames } from '../../../src-core/presentation/names.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import {
  operatorCount,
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
  const [leader, follower = 'A rival', third] = operatorNames(scenario);
  const next = third ? 'Each follower in turn' : follower;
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
      description: `${leader} picks first. ${next} gets the spaces and trips that are left.`,
      unavailable,
    },
    {
      value: 'choice',
      label: MARKET_NAMES.choice,
      description: 'Travellers choose an operator by price, cars at hand and free spaces.',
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

export function engineChoices(scenario: Scenario, market: Market): Choice<Engine>[] {
  const [optimizer, caga] = describeEngines(
    market === 'choice'
      ? 'Plans against each rival’s best reply, and measures what a rival could still gain.'
      : 'Searches for the most profitable plan. In the step model, it proves how close it is.',
    'The random search of Lu (2022), for research. Its plans usually earn less.',
  );
  const count = operatorCount(market, scenario);
  const unavailable =
    count > 2
      ? `The paper’s algorithm is for two operators, and this scenario has ${count}.`
      : undefined;
  return [optimizer, { ...caga, unavailable }];
}

export const STUDY_ENGINE_CHOICES = describeEngines(
  'Compares the markets on the best plans, with their bounds and regret.',
  'The paper’s method: means of seeded runs, each shown beside the optimum.',
);

type Method = Pick<RunOptions, 'market' | 'engine'>;

function whyNotHistory(days: number, { market, engine }: Method): string | undefined {
  if (days === 0) return 'Needs observed days. Import the scenario from orders to get them.';
  if (market === 'choice') {
    return 'Not offered in the choice market. Plan for operation instead.';
  }
  return engine === 'caga' ? 'Only the optimizer plans for observed days.' : undefined;
}

export function targetChoices(scenario: Scenario, method: Method): Choice<PlanTarget>[] {
  const days = scenario.history?.length ?? 0;
  return [
    {
      value: 'operation',
      label: 'Real operation',
      description: 'Days by the minute, with nobody refused and no sight of the future.',
      unavailable: method.engine === 'caga' ? 'Only the optimizer plans for operation.' : undefined,
    },
    {
      value: 'demand',
      label: 'The typical day',
      description: 'The step model of Lu (2022): one day, known in advance. Real days earn less.',
    },
    {
      value: 'history',
      label: 'The observed days',
      description: `The step model on each of ${formatCount(days, 'day')}, all known in advance.`,
      unavailable: whyNotHistory(days, method),
    },
  ];
}

type FlowContext = Method & Pick<RunOptions, 'planFor' | 'holdOut'>;

function whyNotWhole(scenario: Scenario, context: FlowContext): string | undefined {
  if (context.market === 'choice' && context.engine === 'optimizer') {
    return 'A share of one traveller rounds down to none. For whole trips in this market, use CAGA.';
  }
  if (scenario.priceResponse) return 'The price response makes trips fractional.';
  const days = context.planFor === 'history' ? trainingDays(scenario, context.holdOut) : [scenario];
  if (days.every((day) => isWholeDemand(day.demand))) return undefined;
  return 'This demand has fractions of trips. Import the orders as a whole-trip typical day.';
}

/** CAGA alone offers both flows where travellers choose. */
export function roundsShares({ market, engine }: Method): boolean {
  return market === 'choice' && engine === 'caga';
}

const PAPERS_FLOWS = {
  label: 'Whole trips, as in the paper',
  description:
    'Each operator’s share of a demand row is rounded down, so a lone traveller goes to nobody. On thin demand, plans earn far less.',
};

export function flowChoices(scenario: Scenario, context: FlowContext): Choice<Flows>[] {
  return [
    {
      value: 'whole',
      label: 'Whole trips',
      description: 'Every trip and relocation is a whole car.',
      ...(roundsShares(context) && PAPERS_FLOWS),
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
export function batchFlowChoices(method: Method): Choice<Flows>[] {
  return [
    {
      value: 'whole',
      label: 'Whole trips where possible',
      description:
        'As in the paper. Fractional demand and the optimizer’s choice market use means.',
      ...(roundsShares(method) && PAPERS_FLOWS),
    },
    {
      value: 'expected',
      label: 'Expected trips',
      description: 'Daily means in every run, so that no share of a trip is rounded away.',
    },
  ];
}

/** The wanted answer where it is offered, or else the fallback, or else the first that is. */
export function offered<Value extends string>(
  choices: Choice<Value>[],
  wanted: Value,
  fallback?: Value,
): Value {
  const open = choices.filter((choice) => !choice.unavailable).map((choice) => choice.value);
  return open.includes(wanted) ? wanted : (fallback ?? open[0]);
}
