import { z } from 'zod';
import { badInput } from '../errors.ts';
import { runRequestSchema, type Market } from '../options.ts';
import {
  isOperatorParameter,
  PARAMETERS,
  SWEEP_PARAMETERS,
  type SweepParameter,
} from './parameters.ts';

const MAX_SWEEP_POINTS = 400;

/** What files and flags call each operator, in the order of the scenario. */
export const OPERATOR_ROLES = [
  'leader',
  'follower',
  'follower2',
  'follower3',
  'follower4',
  'follower5',
] as const;

/** `both` is every operator, however many there are. */
export const SWEPT_OPERATORS = ['both', 'followers', ...OPERATOR_ROLES] as const;

/** Fewer than a double has, so that a range such as 0.1 to 0.3 holds the values as people write them. */
const RANGE_DIGITS = 12;

const axisSchema = z.strictObject({
  parameter: z.enum(SWEEP_PARAMETERS),
  /** Whose price, cost or limit it is. */
  operator: z.enum(SWEPT_OPERATORS).default('both'),
  values: z
    .array(z.number().min(0))
    .min(1)
    .max(MAX_SWEEP_POINTS)
    .overwrite((values) => [...new Set(values)].sort((a, b) => a - b)),
});

export const sweepSpecSchema = z.strictObject({
  axes: z.array(axisSchema).min(1).max(2),
  /** How each point is solved. */
  request: runRequestSchema.prefault({}),
});

export type SweepAxis = z.output<typeof axisSchema>;
export type SweepRequest = z.input<typeof sweepSpecSchema>;
export type SweepSpec = z.output<typeof sweepSpecSchema>;

/** Places in the scenario's operators. A group includes those that a small scenario leaves empty. */
export function sweptOperators({ operator }: Pick<SweepAxis, 'operator'>): number[] {
  const all = [...OPERATOR_ROLES.keys()];
  if (operator === 'both') return all;
  return operator === 'followers' ? all.slice(1) : [OPERATOR_ROLES.indexOf(operator)];
}

/** Such as "Price per km", or "Price per km of the leader". */
export function axisName({ parameter, operator }: SweepAxis): string {
  const { label } = PARAMETERS[parameter];
  if (operator === 'both') return label;
  const [, number] = /(\d)$/.exec(operator) ?? [];
  return `${label} of ${number ? `follower ${number}` : `the ${operator}`}`;
}

/** From `from` up to `to`, which is included where a step lands on it. */
export function rangeValues(from: number, to: number, step: number): number[] {
  if (step <= 0) throw badInput('The step must be above 0.');
  if (to < from) throw badInput('The range must not end below its start.');
  const count = Math.floor(Number(((to - from) / step).toPrecision(RANGE_DIGITS))) + 1;
  if (count > MAX_SWEEP_POINTS) {
    throw badInput(`A range may have at most ${MAX_SWEEP_POINTS} values. Take larger steps.`);
  }
  return Array.from({ length: count }, (_, index) =>
    Number((from + index * step).toPrecision(RANGE_DIGITS)),
  );
}

/** The values of every point, the last axis changing fastest. */
export function gridValues(axes: SweepAxis[]): number[][] {
  return axes.reduce<number[][]>(
    (points, axis) => points.flatMap((point) => axis.values.map((value) => [...point, value])),
    [[]],
  );
}

/** Why varying a parameter would change nothing in a market, with what to do instead. */
export function whyWithoutEffect(parameter: SweepParameter, market: Market): string | undefined {
  const { label, kind } = PARAMETERS[parameter];
  if (kind === 'weight' && market !== 'choice') {
    return `${label} matters only in the choice market. Sweep that market instead.`;
  }
  if (kind === 'share' && market === 'single') {
    return `${label} matters only among rivals. Sweep the priority or the choice market.`;
  }
  if (parameter === 'minServedShare' && market === 'choice') {
    return `${label} cannot be kept in the choice market. Sweep the single or the priority market.`;
  }
  return undefined;
}

function checkAxis({ parameter, operator }: SweepAxis, market: Market): void {
  const withoutEffect = whyWithoutEffect(parameter, market);
  if (withoutEffect) throw badInput(withoutEffect);
  if (operator !== 'both' && !isOperatorParameter(parameter)) {
    const { label } = PARAMETERS[parameter];
    throw badInput(`${label} is the same for all operators. Leave out "${operator}".`);
  }
  if (operator.startsWith('follower') && market === 'single') {
    throw badInput('The single market has no follower. Sweep the priority or the choice market.');
  }
}

function setTheSame(first: SweepAxis, second: SweepAxis): boolean {
  const areCapacities = [first, second].every((axis) => axis.parameter.startsWith('capacity'));
  const shareOperator = sweptOperators(first).some((own) => sweptOperators(second).includes(own));
  return areCapacities || (first.parameter === second.parameter && shareOperator);
}

/** Refuses a sweep that is too large, or that could show nothing. */
export function checkSpec({ axes, request }: SweepSpec): void {
  for (const axis of axes) checkAxis(axis, request.market);
  if (axes.length === 2 && setTheSame(axes[0], axes[1])) {
    throw badInput('Both parameters set the same thing. Choose two different ones.');
  }
  const points = axes.reduce((count, axis) => count * axis.values.length, 1);
  if (points > MAX_SWEEP_POINTS) {
    throw badInput(
      `This sweep has ${points} points, and at most ${MAX_SWEEP_POINTS} are allowed. ` +
        'Take fewer values.',
    );
  }
}
