import { operatorCount } from '../../model/options.ts';
import type { Sweep, SweepPoint } from '../../model/sweep/sweep.ts';
import type { Unit } from '../format.ts';
import {
  ENGINE_NAMES,
  IDEALISED_PROFIT,
  MARKET_NAMES,
  marketOperators,
  operatorNames,
  TARGET_SUFFIXES,
} from '../names.ts';
import { formatValue, withMeasure } from '../table.ts';
import type { Scenario } from '../../model/scenario.ts';
import { PARAMETERS } from '../../model/sweep/parameters.ts';
import {
  axisName,
  sweptOperators,
  type SweepAxis,
  type SweepSpec,
} from '../../model/sweep/spec.ts';

type Named = Pick<Scenario, 'operators'>;

/** A figure that a sweep's charts follow. */
export interface SweepMeasure {
  label: string;
  unit: Unit;
  /** What it is counted in, for a heading. */
  measure: string;
  /** By operator. */
  of(point: SweepPoint): number[] | undefined;
}

export function hasForecasts({ points }: Sweep): boolean {
  return points.some((point) => point.simulated);
}

/** Profit, trips and fleet. They are the step model's for as long as no point has a forecast. */
export function sweepMeasures(sweep: Sweep): SweepMeasure[] {
  const money = { unit: 'money', measure: `${sweep.scenario.currency} a day`.trim() } as const;
  const trips = { unit: 'count', measure: 'a day' } as const;
  const fleet: SweepMeasure = {
    label: 'Fleet',
    unit: 'count',
    measure: 'cars',
    of: ({ figures }) => figures?.cars,
  };
  if (!hasForecasts(sweep)) {
    return [
      { ...money, label: IDEALISED_PROFIT, of: ({ figures }) => figures?.profits },
      { ...trips, label: 'Idealised trips', of: ({ figures }) => figures?.served },
      fleet,
    ];
  }
  return [
    {
      ...money,
      label: 'Forecast profit',
      of: ({ simulated }) => simulated?.forecasts.map(({ profit }) => profit),
    },
    { ...trips, label: 'Trips served', of: ({ simulated }) => simulated?.served },
    fleet,
  ];
}

export function sweepOperators({ scenario, spec }: Sweep): string[] {
  return marketOperators(scenario, operatorCount(spec.request.market, scenario));
}

/** Such as "Price per km", or "Price per km of Leader". */
export function axisLabel(scenario: Named, axis: SweepAxis): string {
  const { label } = PARAMETERS[axis.parameter];
  const swept = sweptOperators(axis);
  return swept.length > 1 ? axisName(axis) : `${label} of ${operatorNames(scenario)[swept[0]]}`;
}

/** The label with its unit. */
export function axisHeading(scenario: Named & Pick<Scenario, 'currency'>, axis: SweepAxis): string {
  const measure = PARAMETERS[axis.parameter].measure(scenario.currency);
  return withMeasure(axisLabel(scenario, axis), measure);
}

/** One of an axis's values, as people read it. */
export function axisValue({ parameter }: Pick<SweepAxis, 'parameter'>, value: number): string {
  if (!PARAMETERS[parameter].isPercent) return formatValue(value, 'plain');
  return `${formatValue(100 * value, 'plain')}%`;
}

export function sweepTitle(scenario: Named, axes: SweepAxis[]): string {
  return axes.map((axis) => axisLabel(scenario, axis)).join(' × ');
}

/** Such as "price per km 1.5 and demand level 2", to stand inside a sentence. */
export function pointLabel(scenario: Named, axes: SweepAxis[], values: number[]): string {
  const parts = axes.map((axis, index) => {
    const label = axisLabel(scenario, axis);
    const inSentence = label[0].toLowerCase() + label.slice(1);
    return `${inSentence} ${axisValue(axis, values[index])}`;
  });
  return parts.join(' and ');
}

function describeAxis(axis: SweepAxis): string {
  const { values } = axis;
  const ends = [...new Set([values[0], values[values.length - 1]])];
  const range = ends.map((value) => axisValue(axis, value)).join(' to ');
  return `${axisName(axis)} ${range}`;
}

/** Such as "Price per km 0.5 to 2 · Single operator · Optimizer". */
export function describeSweep({ axes, request }: SweepSpec): string {
  const target = TARGET_SUFFIXES[request.planFor];
  const method = [MARKET_NAMES[request.market], ENGINE_NAMES[request.engine] + target];
  return [...axes.map(describeAxis), ...method].join(' · ');
}
