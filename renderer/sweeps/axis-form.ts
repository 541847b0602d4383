import { DEFAULT_LEAD_MINUTES } from '../../src-core/model/fields.ts';
import { totalTrips, type Scenario } from '../../src-core/model/scenario.ts';
import {
  isOperatorParameter,
  PARAMETERS,
  type SweepParameter,
} from '../../src-core/model/sweep/parameters.ts';
import { rangeValues, sweptOperators, type SweepAxis } from '../../src-core/model/sweep/spec.ts';
import { tidyNumber } from '../ui/typed-number.ts';

const SUGGESTED_POINTS = 5;
/** A rough rule, for a first range of fleet limits and budgets. */
const TRIPS_PER_CAR = 4;

/** An axis as the dialog asks for it. */
export interface AxisForm extends Omit<SweepAxis, 'values'> {
  from: number;
  to: number;
  step: number;
}

type Range = Pick<AxisForm, 'from' | 'to' | 'step'>;

function wholeStepsUpTo(top: number): Range {
  const step = Math.max(1, Math.round(Number((top / SUGGESTED_POINTS).toPrecision(2))));
  return { from: step, to: step * SUGGESTED_POINTS, step };
}

function around(value: number): Range {
  if (value === 0) return { from: 0, to: SUGGESTED_POINTS - 1, step: 1 };
  return { from: tidyNumber(value / 2), to: tidyNumber(value * 1.5), step: tidyNumber(value / 4) };
}

function suggestedRange(scenario: Scenario, parameter: SweepParameter, operator: number): Range {
  const own = PARAMETERS[parameter].read(scenario, operator);
  const { carPerDay, spacePerDay, pricePerHour } = scenario.operators[operator];
  const fleet = totalTrips(scenario.demand) / TRIPS_PER_CAR;
  switch (parameter) {
    case 'maxSpaceShare':
      return { from: 0.5, to: 1, step: 0.1 };
    case 'minServedShare':
      return { from: 0.6, to: 1, step: 0.1 };
    case 'minZoneShare': {
      const step = tidyNumber(Math.floor(10 / (scenario.zoneRules?.length || 1)) / 100) || 0.01;
      return { from: step, to: tidyNumber(step * SUGGESTED_POINTS), step };
    }
    case 'billingMinutes':
      return { from: 10, to: 60, step: 10 };
    case 'leadMinutes':
      return around(own ?? DEFAULT_LEAD_MINUTES);
    case 'maxDrivers':
      return wholeStepsUpTo(own ?? SUGGESTED_POINTS);
    case 'hourCap':
      return around(own ?? pricePerHour / 2);
    case 'dayCap':
      return around(own ?? pricePerHour * 4);
    case 'capacity':
      return wholeStepsUpTo(Math.max(...scenario.stations.map((station) => station.capacity)));
    case 'maxFleet':
      return wholeStepsUpTo(own ?? fleet);
    case 'dailyBudget':
      return wholeStepsUpTo(own ?? fleet * (carPerDay + spacePerDay));
    default:
      return around(own ?? 1);
  }
}

/** A parameter with a first range, which takes in the scenario's own value where it has one. */
export function suggestAxis(
  scenario: Scenario,
  parameter: SweepParameter,
  operator: SweepAxis['operator'] = 'both',
): AxisForm {
  const [index] = sweptOperators({ operator });
  return { parameter, operator, ...suggestedRange(scenario, parameter, index) };
}

/** Whose parameter it is matters only where there are rivals, each with its own. */
export function toAxis(form: AxisForm, hasFollower: boolean): SweepAxis {
  const { parameter, from, to, step } = form;
  const operator = hasFollower && isOperatorParameter(parameter) ? form.operator : 'both';
  return { parameter, operator, values: rangeValues(from, to, step) };
}
