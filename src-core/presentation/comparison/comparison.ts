import { badInput } from '../../model/errors.ts';
import { formatFigure, formatGrowth } from '../format.ts';
import { INDICATOR_LABELS } from '../indicator-labels.ts';
import { growthRate, type Indicators } from '../../model/indicators.ts';
import { REPLAYED_LABELS } from '../run/headlines.ts';
import { indicatorName } from '../run/indicator-table.ts';
import { distinctNames, ROLE_NAMES } from '../names.ts';
import { moneyText, roundedCount } from '../phrases.ts';
import type { RunAnalysis } from '../run/analysis.ts';
import { withMeasure, type Cell, type Column, type FigureUnit, type Table } from '../table.ts';
import { TRUST_LABELS, trustFigures } from '../run/trust.ts';
import { replayedProfit, verdictSentences } from './verdict.ts';

/** Runs side by side, of one scenario or of several. */
export interface Comparison {
  runs: RunAnalysis[];
  /** No two are the same. */
  names: string[];
  /** The index of the run that the others are measured against. */
  baseline: number;
  /** Undefined where the runs count in different currencies. */
  currency?: string;
}

export function compareRuns(runs: RunAnalysis[], baseline = 0): Comparison {
  if (!runs[baseline]) throw badInput('The baseline must be one of the runs that are compared.');
  const currencies = new Set(runs.map(({ scenario }) => scenario.currency));
  return {
    runs,
    names: distinctNames(
      runs.map(({ name }) => name),
      (index) => String(index + 1),
    ),
    baseline,
    currency: currencies.size === 1 ? runs[0].scenario.currency : undefined,
  };
}

export function runHeading({ names, baseline }: Comparison, index: number): string {
  return index === baseline ? `${names[index]} (baseline)` : names[index];
}

/** A first column of labels, then one for each run. */
export function runColumns(comparison: Comparison, first: string): Column[] {
  const labels = [first, ...comparison.runs.map((_, index) => runHeading(comparison, index))];
  return labels.map((label) => ({ label, unit: 'text' }));
}

function sharesCurrency({ runs, baseline }: Comparison, index: number): boolean {
  return runs[index].scenario.currency === runs[baseline].scenario.currency;
}

/** Each run's figure, and after each but the baseline's its growth. Undefined leaves both empty. */
function figureRow(
  comparison: Comparison,
  unit: FigureUnit,
  values: (number | null | undefined)[],
): Cell[] {
  const base = values[comparison.baseline];
  return values.flatMap((value, index): Cell[] => {
    const figure = value === undefined ? '' : { value, unit };
    if (index === comparison.baseline) return [figure];
    if (value === undefined || base === undefined) return [figure, ''];
    const isComparable = unit !== 'money' || sharesCurrency(comparison, index);
    return [figure, isComparable ? growthRate(value, base) : null];
  });
}

function replayedRows(comparison: Comparison, operator?: number): Cell[][] {
  return (['foresight', 'firstCome'] as const).flatMap((policy) => {
    const values = comparison.runs.map((run) =>
      operator === undefined
        ? replayedProfit(run, policy)
        : run.replay?.meanProfit[policy]?.[operator],
    );
    if (values.every((value) => value === undefined)) return [];
    const label = withMeasure(REPLAYED_LABELS[policy], comparison.currency);
    return [[label, ...figureRow(comparison, 'money', values)]];
  });
}

/** Such as those of a run that has no follower. */
function withoutEmptyColumns(table: Table): Table {
  const isFilled = table.columns.map((_, index) => table.rows.some((row) => row[index] !== ''));
  const filled = <Entry>(entries: Entry[]): Entry[] =>
    entries.filter((_, index) => isFilled[index]);
  return { ...table, columns: filled(table.columns), rows: table.rows.map(filled) };
}

/** Of all operators together, or of the leaders (0) or the followers (1) alone. */
export function comparisonIndicatorTable(comparison: Comparison, operator?: number): Table {
  const { runs, baseline, currency } = comparison;
  const figures = runs.map((run): Indicators | undefined =>
    operator === undefined ? run.total : run.indicators[operator],
  );
  const columns = runs.flatMap(({ scenario }, index): Column[] => {
    const label = runHeading(comparison, index);
    const measure = currency === undefined ? scenario.currency : undefined;
    const figure: Column = { label, unit: 'decimal', measure };
    return index === baseline ? [figure] : [figure, { label: 'Change', unit: 'growth' }];
  });
  const currencyNote = currency === undefined ? ', or between currencies' : '';
  return withoutEmptyColumns({
    title: operator === undefined ? 'Indicators' : `${ROLE_NAMES[operator]}’s indicators`,
    note:
      `A day’s figures${operator === undefined ? ' for all operators together' : ''}. ` +
      `Change is against the baseline, and undefined from a base of zero${currencyNote}.`,
    columns: [{ label: 'Indicator', unit: 'text' }, ...columns],
    rows: INDICATOR_LABELS.flatMap((indicator) => {
      const values = figures.map((entry) => entry?.[indicator.key]);
      const cells = figureRow(comparison, indicator.unit, values);
      const row = [indicatorName(indicator, currency), ...cells];
      return indicator.key === 'profit' ? [row, ...replayedRows(comparison, operator)] : [row];
    }),
  });
}

export function comparisonTrustTable(comparison: Comparison): Table {
  const byRun = comparison.runs.map(trustFigures);
  const rows = Object.entries(TRUST_LABELS).map(([key, label]) => [
    label,
    ...byRun.map((figures) => figures.find((figure) => figure.key === key)?.value ?? ''),
  ]);
  return {
    title: 'How far to trust them',
    columns: runColumns(comparison, 'Figure'),
    rows: rows.filter(([, ...values]) => values.some((value) => value !== '')),
  };
}

function growthText(value: number, base: number): string {
  const rate = growthRate(value, base);
  return rate === null ? '' : ` (${formatGrowth(rate)})`;
}

function replayedText(run: RunAnalysis): string {
  const firstCome = replayedProfit(run, 'firstCome');
  if (firstCome === undefined) return '';
  const foresight = replayedProfit(run, 'foresight');
  const best = foresight === undefined ? '' : `${moneyText(foresight, '')} with foresight and `;
  return ` Replayed, that becomes ${best}${moneyText(firstCome, '')} first come.`;
}

function runSentence(comparison: Comparison, index: number): string {
  const { total, scenario, operators } = comparison.runs[index];
  const base = comparison.runs[comparison.baseline].total;
  const isBaseline = index === comparison.baseline;
  const figure = (key: 'served' | 'cars', noun: string): string =>
    `${formatFigure(roundedCount(total[key]), 'count')} ${noun}${total[key] === 1 ? '' : 's'}` +
    (isBaseline ? '' : growthText(total[key], base[key]));
  const profitGrowth =
    !isBaseline && sharesCurrency(comparison, index) ? growthText(total.profit, base.profit) : '';
  const promises = operators.length > 1 ? 'the two plans promise' : 'the plan promises';
  return (
    `${runHeading(comparison, index)}: ${promises} ${moneyText(total.profit, scenario.currency)} ` +
    `a day${profitGrowth} from ${figure('served', 'trip')} and ${figure('cars', 'car')}.` +
    replayedText(comparison.runs[index])
  );
}

/** Which run comes out ahead, then the baseline, then each other run against it. */
export function comparisonSentences(comparison: Comparison): string[] {
  const { runs, baseline } = comparison;
  const others = [...runs.keys()].filter((index) => index !== baseline);
  return [
    ...verdictSentences(comparison),
    ...[baseline, ...others].map((index) => runSentence(comparison, index)),
  ];
}
