import { withMeasure, type Cell, type Column, type Table } from '../table.ts';
import { INDICATOR_LABELS, type IndicatorLabel } from '../indicator-labels.ts';
import { growthRate, type Indicators } from '../../model/indicators.ts';
import type { Market } from '../../model/options.ts';
import {
  studiedMarkets,
  type MarketSummary,
  type OperatorSummary,
  type StudySummary,
} from './summary.ts';

const COST_SHARES: (keyof Indicators)[] = [
  'profitShare',
  'relocationCostShare',
  'carCostShare',
  'spaceCostShare',
  'profitToCost',
];
const SHARE_LABELS = INDICATOR_LABELS.filter(({ key }) => COST_SHARES.includes(key));
const MAIN_LABELS = INDICATOR_LABELS.filter(({ key }) => !COST_SHARES.includes(key));

const INDICATOR: Column = { label: 'Indicator', unit: 'text' };
const SIDES = ['Leader', 'Follower', 'Both'];

/** Column headings for each market's operators. */
export const ROLE_HEADINGS: Record<Market, string[]> = {
  single: ['Single'],
  priority: ['Priority leader', 'Priority follower'],
  choice: ['Choice leader', 'Choice follower'],
};

function sidesOf(market: MarketSummary): OperatorSummary[] {
  return [...market.operators, market.total];
}

function rowHeading({ currency }: StudySummary, { label, unit }: IndicatorLabel): string {
  return withMeasure(label, unit === 'money' ? currency : undefined);
}

function againstSingle(summary: StudySummary, market: Market, title: string): Table[] {
  const { single, [market]: rivals } = summary.markets;
  if (!single || !rivals) return [];
  const columns = SIDES.flatMap((label): Column[] => [
    { label, unit: 'decimal' },
    { label: `${label}, growth`, unit: 'growth' },
  ]);
  const rows = MAIN_LABELS.map((indicator): Cell[] => {
    const { key, unit } = indicator;
    const base = single.total.mean[key];
    const cells = sidesOf(rivals).flatMap(({ mean }) => [
      { value: mean[key], unit },
      growthRate(mean[key], base),
    ]);
    return [rowHeading(summary, indicator), { value: base, unit }, ...cells];
  });
  const note = 'Means a day. Growth is against the single operator, and undefined from zero.';
  return [
    { title, note, columns: [INDICATOR, { label: 'Single', unit: 'decimal' }, ...columns], rows },
  ];
}

function effectOfPreferences(summary: StudySummary): Table[] {
  const { priority, choice } = summary.markets;
  if (!priority || !choice) return [];
  const bases = sidesOf(priority);
  return [
    {
      title: 'Table 7. Growth from the priority market to the choice market',
      note: 'Each operator against itself. Growth from zero is undefined.',
      columns: [INDICATOR, ...SIDES.map((label): Column => ({ label, unit: 'growth' }))],
      rows: MAIN_LABELS.map(({ key, label }) => [
        label,
        ...sidesOf(choice).map(({ mean }, side) => growthRate(mean[key], bases[side].mean[key])),
      ]),
    },
  ];
}

/** A row for each indicator, and a column for each operator of each market. */
function byRole(
  summary: StudySummary,
  labels: IndicatorLabel[],
  cell: (figures: OperatorSummary, indicator: IndicatorLabel) => Cell,
): Pick<Table, 'columns' | 'rows'> {
  const markets = studiedMarkets(summary);
  const headings = markets.flatMap(([market]) => ROLE_HEADINGS[market]);
  const operators = markets.flatMap(([, figures]) => figures.operators);
  return {
    columns: [INDICATOR, ...headings.map((label): Column => ({ label, unit: 'decimal' }))],
    rows: labels.map((indicator) => [
      rowHeading(summary, indicator),
      ...operators.map((figures) => cell(figures, indicator)),
    ]),
  };
}

/** Tables 5 to 8 of Lu (2022), as far as the finished runs allow. */
export function paperTables(summary: StudySummary): Table[] {
  if (studiedMarkets(summary).length === 0) return [];
  return [
    ...againstSingle(summary, 'priority', 'Table 5. The priority market against one operator'),
    ...againstSingle(summary, 'choice', 'Table 6. The choice market against one operator'),
    ...effectOfPreferences(summary),
    {
      title: 'Table 8. Profit and costs as shares of revenue',
      note: 'Revenue is after fuel. Cost is relocation, depreciation and maintenance together.',
      ...byRole(summary, SHARE_LABELS, ({ mean }, { key, unit }) => ({ value: mean[key], unit })),
    },
  ];
}

/** Nothing where no market has a second run. */
export function spreadTables(summary: StudySummary): Table[] {
  if (studiedMarkets(summary).every(([, { runs }]) => runs.length < 2)) return [];
  return [
    {
      title: 'Spread between runs',
      note: 'The sample standard deviation of each indicator.',
      ...byRole(summary, INDICATOR_LABELS, ({ deviation }, { key, unit }) => ({
        value: deviation[key] ?? null,
        unit,
      })),
    },
  ];
}
