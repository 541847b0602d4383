import { badInput } from '../../model/errors.ts';
import { formatCount, formatGrowth } from '../format.ts';
import { INDICATOR_LABELS } from '../indicator-labels.ts';
import { growthRate, type Indicators } from '../../model/indicators.ts';
import { sum } from '../../model/numbers.ts';
import { totalForecast } from '../../model/simulation-summary.ts';
import { REPLAYED_LABELS } from '../replay/replayed-run.ts';
import { CITY_NOTE, CITY_VIEW, cityMeasures, summaryOf, zoneMeasures } from '../simulation/city.ts';
import { isSimulated } from '../simulation/days.ts';
import { forecastCaveats, forecastText, isEmptyRun, rangeText } from '../simulation/forecast.ts';
import { scenarioCaveats } from '../run/caveats.ts';
import { indicatorName } from '../run/indicator-table.ts';
import { distinctNames, IDEALISED_PROFIT, roleName, roleNames } from '../names.ts';
import { moneyText, shareText } from '../phrases.ts';
import { inStepModel, type RunAnalysis } from '../run/analysis.ts';
import { withMeasure, type Cell, type Column, type FigureUnit, type Table } from '../table.ts';
import { trustFigures, trustLabels } from '../run/trust.ts';
import { comparedForecasts, verdictSentences } from './verdict.ts';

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
    // Simulated and idealised figures must never share a row.
    runs: runs.every(isSimulated) ? runs : runs.map(inStepModel),
    names: distinctNames(
      runs.map(({ name }) => name),
      (index) => String(index + 1),
    ),
    baseline,
    currency: currencies.size === 1 ? runs[0].scenario.currency : undefined,
  };
}

/** The roles of the run with the most operators. */
export function comparedRoles({ runs }: Comparison): string[] {
  return roleNames(Math.max(...runs.map(({ operators }) => operators.length)));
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
    const figure = value === undefined || value === null ? '' : { value, unit };
    if (index === comparison.baseline) return [figure];
    if (value === undefined || base === undefined) return [figure, ''];
    const isComparable = unit !== 'money' || sharesCurrency(comparison, index);
    return [figure, (isComparable ? growthRate(value, base) : null) ?? ''];
  });
}

/** One operator's entry, or all together. */
function pick(byOperator: number[] | null | undefined, operator?: number): number | undefined {
  if (!byOperator) return undefined;
  return operator === undefined ? sum(byOperator) : byOperator[operator];
}

function forecastRows(comparison: Comparison, operator?: number): Cell[][] {
  const { runs, currency } = comparison;
  if (!runs.every(isSimulated)) return [];
  const forecasts = runs.map(({ simulation }) =>
    operator === undefined
      ? totalForecast(simulation.forecasts)
      : simulation.forecasts.at(operator),
  );
  const row = (
    label: string,
    unit: FigureUnit,
    key: 'profit' | 'low' | 'high' | 'servedShare',
  ): Cell[] => [
    withMeasure(label, unit === 'money' ? currency : undefined),
    ...figureRow(
      comparison,
      unit,
      forecasts.map((forecast) => forecast?.[key]),
    ),
  ];
  return [
    row('Forecast profit', 'money', 'profit'),
    row('Low end of its range', 'money', 'low'),
    row('High end of its range', 'money', 'high'),
    row('Forecast share served', 'percent', 'servedShare'),
  ];
}

/** The step model's profits, which come last: idealised, and of any stored replays. */
function stepModelRows(comparison: Comparison, operator?: number): Cell[][] {
  const { runs, currency } = comparison;
  const row = (
    label: string,
    profits: (run: RunAnalysis) => number[] | null | undefined,
  ): Cell[][] => {
    const values = runs.map((run) => pick(profits(run), operator));
    if (values.every((value) => value === undefined)) return [];
    return [[withMeasure(label, currency), ...figureRow(comparison, 'money', values)]];
  };
  return [
    ...row(
      IDEALISED_PROFIT,
      (run) => run.simulation && run.result.plans.map(({ profit }) => profit),
    ),
    ...row(REPLAYED_LABELS.foresight, (run) => run.replay?.meanProfit.foresight),
    ...row(REPLAYED_LABELS.firstCome, (run) => run.replay?.meanProfit.firstCome),
  ];
}

/** Such as those of a run that has no follower. */
function withoutEmptyColumns(table: Table): Table {
  const isFilled = table.columns.map((_, index) => table.rows.some((row) => row[index] !== ''));
  const filled = <Entry>(entries: Entry[]): Entry[] =>
    entries.filter((_, index) => isFilled[index]);
  return { ...table, columns: filled(table.columns), rows: table.rows.map(filled) };
}

/** The columns that `figureRow` fills, after one of labels. */
function figureColumns(comparison: Comparison, showsCurrency: boolean): Column[] {
  const columns = comparison.runs.flatMap(({ scenario }, index): Column[] => {
    const label = runHeading(comparison, index);
    const measure = showsCurrency ? scenario.currency : undefined;
    const figure: Column = { label, unit: 'decimal', measure };
    return index === comparison.baseline ? [figure] : [figure, { label: 'Change', unit: 'growth' }];
  });
  return [{ label: 'Indicator', unit: 'text' }, ...columns];
}

/** Of all operators together, or of the leaders (0) or one rank of followers alone. */
export function comparisonIndicatorTable(comparison: Comparison, operator?: number): Table {
  const { runs, currency } = comparison;
  const figures = runs.map((run): Indicators | undefined =>
    operator === undefined ? run.total : run.indicators[operator],
  );
  const rows = INDICATOR_LABELS.map((indicator) => {
    const values = figures.map((entry) => entry?.[indicator.key]);
    return [indicatorName(indicator, currency), ...figureRow(comparison, indicator.unit, values)];
  });
  const source = runs.every(isSimulated)
    ? 'Below the forecast, the means of the simulated days'
    : 'A day’s idealised figures';
  const currencyNote = currency === undefined ? ', or between currencies' : '';
  return withoutEmptyColumns({
    title: operator === undefined ? 'Indicators' : `${roleName(operator)}’s indicators`,
    note:
      `${source}${operator === undefined ? ', for all operators together' : ''}. ` +
      `Change is against the baseline. There is none from a base of zero${currencyNote}.`,
    columns: figureColumns(comparison, currency === undefined),
    rows: [...forecastRows(comparison, operator), ...rows, ...stepModelRows(comparison, operator)],
  });
}

/** Undefined unless every run was simulated. */
export function comparisonCityTable(comparison: Comparison): Table | undefined {
  const { runs } = comparison;
  if (!runs.every(isSimulated)) return undefined;
  const summaries = runs.map(summaryOf);
  const measures = [...cityMeasures(comparedRoles(comparison)), ...zoneMeasures(summaries)];
  return withoutEmptyColumns({
    title: CITY_VIEW,
    note: CITY_NOTE,
    columns: figureColumns(comparison, false),
    rows: measures.map(({ label, unit, of }) => [
      label,
      ...figureRow(comparison, unit, summaries.map(of)),
    ]),
  });
}

export function comparisonTrustTable(comparison: Comparison): Table {
  const byRun = comparison.runs.map(trustFigures);
  const labels = trustLabels(comparedRoles(comparison).length);
  const rows = Object.entries(labels).map(([key, label]) => [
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

function runSentence(comparison: Comparison, index: number): string {
  const { runs, baseline } = comparison;
  const { total, scenario } = runs[index];
  const heading = runHeading(comparison, index);
  if (isEmptyRun(runs[index])) return `${heading}: no spaces and no cars.`;

  const forecasts = comparedForecasts(comparison);
  const profits = (forecasts ?? runs.map((run) => run.total)).map(({ profit }) => profit);
  const isComparable = index !== baseline && sharesCurrency(comparison, index);
  const growth = isComparable ? growthText(profits[index], profits[baseline]) : '';
  const amount = `${(forecasts ? forecastText : moneyText)(profits[index], scenario.currency)} a day${growth}`;
  const fleet = formatCount(total.cars, 'car');
  if (!forecasts) return `${heading}: an idealised ${amount} from ${fleet}.`;
  const { servedShare } = forecasts[index];
  return (
    `${heading}: a forecast of ${amount}, in a range of ${rangeText(forecasts[index])}, ` +
    `with ${shareText(servedShare)} of trips served by ${fleet}.`
  );
}

/** Which run comes out ahead, then the baseline, then each other run against it. */
export function comparisonSentences(comparison: Comparison): string[] {
  const { runs, baseline } = comparison;
  const others = [...runs.keys()].filter((index) => index !== baseline);
  const caveats = (comparedForecasts(comparison) ?? []).flatMap((forecast, index) =>
    forecastCaveats(runs[index].scenario, forecast),
  );
  return [
    ...verdictSentences(comparison),
    ...[baseline, ...others].map((index) => runSentence(comparison, index)),
    ...(caveats.length > 0 ? [[...new Set(caveats)].join(' ')] : []),
  ];
}

/** What must be said of the inputs of any of the runs. */
export function comparisonCaveats({ runs }: Comparison): string[] {
  return [...new Set(runs.flatMap(({ scenario }) => scenarioCaveats(scenario)))];
}
