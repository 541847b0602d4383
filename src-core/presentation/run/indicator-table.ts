import { stationCharges } from '../../model/indicators.ts';
import { sum } from '../../model/numbers.ts';
import { isSimulated, meansNote } from '../simulation/days.ts';
import { INDICATOR_LABELS, type IndicatorLabel } from '../indicator-labels.ts';
import type { RunAnalysis } from './analysis.ts';
import { withMeasure, type Cell, type Column, type Table } from '../table.ts';

export function indicatorName({ label, unit }: IndicatorLabel, currency?: string): string {
  return withMeasure(label, unit === 'money' ? currency : undefined);
}

export const STEP_MODEL_NOTE =
  'Idealised: the step model knows the day in advance, and may turn travellers away.';

/** Rents and opening costs, where there are any. They are part of the cost of spaces. */
function chargeRows({ scenario, result }: RunAnalysis): Cell[][] {
  const charges = result.plans.map(({ spaces }) => stationCharges(scenario, spaces));
  const labels = { rent: 'Of which rents', openingCost: 'Of which opening costs' };
  return (['rent', 'openingCost'] as const).flatMap((key) => {
    const amounts = charges.map((own) => own[key]);
    if (sum(amounts) === 0) return [];
    const values = amounts.length > 1 ? [...amounts, sum(amounts)] : amounts;
    const cells = values.map((value): Cell => ({ value, unit: 'money' }));
    return [[withMeasure(labels[key], scenario.currency), ...cells]];
  });
}

function stepModelNote({ result }: RunAnalysis): string {
  const days = result.plans[0].days?.length;
  const span = days ? `Means of the ${days} observed days that were planned for.` : 'For one day.';
  return `${span} ${STEP_MODEL_NOTE}`;
}

/** Of the simulation where the run has one. A ratio that no operator has is left out. */
export function indicatorTable(analysis: RunAnalysis): Table {
  const { operators, indicators, total, scenario } = analysis;
  const hasRival = operators.length > 1;
  const names = hasRival ? [...operators, 'Together'] : operators;
  const figures = hasRival ? [...indicators, total] : indicators;
  const charges = chargeRows(analysis);
  const rows = INDICATOR_LABELS.flatMap((indicator): Cell[][] => {
    const { key, unit } = indicator;
    if (figures.every((entry) => entry[key] === null)) return [];
    const cells = figures.map((entry) => (entry[key] === null ? '' : { value: entry[key], unit }));
    if (key !== 'spaceCost' || charges.length === 0) {
      return [[indicatorName(indicator, scenario.currency), ...cells]];
    }
    return [[withMeasure('Cost of spaces and stations', scenario.currency), ...cells], ...charges];
  });
  return {
    ...(isSimulated(analysis)
      ? { title: 'Simulated indicators', note: meansNote(analysis) }
      : { title: 'Indicators', note: stepModelNote(analysis) }),
    columns: [
      { label: 'Indicator', unit: 'text' },
      ...names.map((label): Column => ({ label, unit: 'decimal' })),
    ],
    rows,
  };
}
