import { sum } from '../../model/numbers.ts';
import { PARAMETERS } from '../../model/sweep/parameters.ts';
import type { Sweep, SweepPoint } from '../../model/sweep/sweep.ts';
import { IDEALISED_PROFIT, operatorLabel, STATUS_NAMES } from '../names.ts';
import type { Cell, Column, Table } from '../table.ts';
import { axisHeading, hasForecasts, sweepOperators } from './labels.ts';

interface Figure extends Column {
  of(point: SweepPoint, operator: number): number | undefined;
}

export function pointStatus({ figures, error }: SweepPoint): string {
  if (figures) return STATUS_NAMES[figures.status];
  return error === undefined ? 'Not solved' : 'Failed';
}

export function axisColumns({ scenario, spec }: Sweep): Column[] {
  return spec.axes.map((axis) => ({
    label: axisHeading(scenario, axis),
    unit: PARAMETERS[axis.parameter].isPercent ? 'percent' : 'plain',
  }));
}

const FLEET: Figure = { label: 'Fleet', unit: 'count', of: (at, own) => at.figures?.cars[own] };

const TRUST: Figure[] = [
  { label: 'Gap', unit: 'percent', of: (point) => point.figures?.gap },
  { label: 'Regret', unit: 'percent', of: (point) => point.figures?.regret },
];

/** A row for each point, in the order of the points, with its status last. */
function pointTable(sweep: Sweep, ofEach: Figure[], ofAll: Figure[]): Omit<Table, 'title'> {
  const operators = sweepOperators(sweep);
  const figures = [
    ...operators.flatMap((_, operator) =>
      ofEach.map((figure): Figure => ({
        ...figure,
        label: operatorLabel(operators, operator, figure.label),
        of: (point) => figure.of(point, operator),
      })),
    ),
    ...ofAll.filter(({ of }) => sweep.points.some((point) => of(point, 0) !== undefined)),
  ];
  const measureOf = (unit: Column['unit']): string | undefined =>
    unit === 'money' ? sweep.scenario.currency : undefined;
  return {
    columns: [
      ...axisColumns(sweep),
      ...figures.map(({ label, unit }) => ({ label, unit, measure: measureOf(unit) })),
      { label: 'Status', unit: 'text' },
    ],
    rows: sweep.points.map((point): Cell[] => [
      ...point.values,
      ...figures.map(({ of }) => of(point, 0) ?? ''),
      pointStatus(point),
    ]),
  };
}

export function stepModelSweepTable(sweep: Sweep): Table {
  const ofEach: Figure[] = [
    { label: 'Profit', unit: 'money', of: (point, own) => point.figures?.profits[own] },
    { label: 'Trips served', unit: 'count', of: (point, own) => point.figures?.served[own] },
    FLEET,
  ];
  return {
    title: 'Points of the sweep',
    note: 'Idealised: the step model knows the day in advance. These are no forecasts.',
    ...pointTable(sweep, ofEach, TRUST),
  };
}

/** The forecasts, or the step model's figures for as long as no point has one. */
export function sweepTable(sweep: Sweep): Table {
  if (!hasForecasts(sweep)) return stepModelSweepTable(sweep);
  const forecast = (label: string, key: 'profit' | 'low' | 'high' | 'servedShare'): Figure => ({
    label,
    unit: key === 'servedShare' ? 'percent' : 'money',
    of: (point, operator) => point.simulated?.forecasts[operator][key],
  });
  const ofEach = [
    forecast('Forecast profit', 'profit'),
    forecast('Low', 'low'),
    forecast('High', 'high'),
    forecast('Share served', 'servedShare'),
    FLEET,
  ];
  const idealised: Figure = {
    label: IDEALISED_PROFIT,
    unit: 'money',
    of: ({ figures }) => figures && sum(figures.profits),
  };
  return {
    title: 'Forecast by point',
    note: 'Low and high bound a 90% range for the mean day.',
    ...pointTable(sweep, ofEach, [idealised, ...TRUST]),
  };
}
