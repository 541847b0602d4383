import { STATUS_NAMES, operatorLabel } from '../names.ts';
import type { Cell, Column, Table } from '../table.ts';
import { PARAMETERS } from '../../model/sweep/parameters.ts';
import type { Sweep, SweepPoint } from '../../model/sweep/sweep.ts';
import { axisHeading, SWEEP_MEASURES, sweepOperators, type SweepMeasure } from './labels.ts';

const MEASURES = Object.keys(SWEEP_MEASURES) as SweepMeasure[];

export function pointStatus({ figures, error }: SweepPoint): string {
  if (figures) return STATUS_NAMES[figures.status];
  return error === undefined ? 'Not solved' : 'Failed';
}

/** A row for each point, in the order of the points. */
export function sweepTable(sweep: Sweep): Table {
  const { scenario, spec, points } = sweep;
  const operators = sweepOperators(sweep);
  const trusts = (['gap', 'regret'] as const).filter((trust) =>
    points.some((point) => point.figures?.[trust] !== undefined),
  );
  const figureColumns = operators.flatMap((_, operator) =>
    MEASURES.map((key): Column => {
      const { label, unit } = SWEEP_MEASURES[key];
      const measure = unit === 'money' ? scenario.currency : undefined;
      return { label: operatorLabel(operators, operator, label), unit, measure };
    }),
  );
  const row = (point: SweepPoint): Cell[] => [
    ...point.values,
    ...operators.flatMap((_, index) => MEASURES.map((key) => point.figures?.[key][index] ?? '')),
    ...trusts.map((trust) => point.figures?.[trust] ?? ''),
    pointStatus(point),
  ];
  return {
    title: 'Points of the sweep',
    columns: [
      ...spec.axes.map((axis): Column => ({
        label: axisHeading(scenario, axis),
        unit: PARAMETERS[axis.parameter].isPercent ? 'percent' : 'plain',
      })),
      ...figureColumns,
      ...trusts.map((key): Column => ({
        label: key === 'gap' ? 'Gap' : 'Regret',
        unit: 'percent',
      })),
      { label: 'Status', unit: 'text' },
    ],
    rows: points.map(row),
  };
}
