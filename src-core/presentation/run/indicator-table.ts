import { INDICATOR_LABELS, type IndicatorLabel } from '../indicator-labels.ts';
import type { RunAnalysis } from './analysis.ts';
import { withMeasure, type Column, type Table } from '../table.ts';

export function indicatorName({ label, unit }: IndicatorLabel, currency?: string): string {
  return withMeasure(label, unit === 'money' ? currency : undefined);
}

export function indicatorTable(analysis: RunAnalysis): Table {
  const { operators, indicators, total, scenario, result } = analysis;
  const hasRival = operators.length > 1;
  const names = hasRival ? [...operators, 'Together'] : operators;
  const figures = hasRival ? [...indicators, total] : indicators;
  const days = result.plans[0].days?.length;
  return {
    title: 'Indicators',
    note: days ? `Means of the ${days} observed days that were planned for.` : 'For one day.',
    columns: [
      { label: 'Indicator', unit: 'text' },
      ...names.map((label): Column => ({ label, unit: 'decimal' })),
    ],
    rows: INDICATOR_LABELS.map((indicator) => [
      indicatorName(indicator, scenario.currency),
      ...figures.map((entry) => ({ value: entry[indicator.key], unit: indicator.unit })),
    ]),
  };
}
