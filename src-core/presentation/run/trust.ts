import { formatFigure } from '../format.ts';
import { OPTIMAL_GAP } from '../../model/options.ts';
import { FEW_DAYS, isProven, relativeGap, type Status } from '../../model/result.ts';
import { IDEALISED_PROFIT, STATUS_NAMES, operatorLabel } from '../names.ts';
import { moneyText } from '../phrases.ts';
import {
  BASIS_NAMES,
  forecastsOf,
  hasFewDays,
  isEmptyRun,
  tellingForecast,
} from '../simulation/forecast.ts';
import { inStepModel, type RunAnalysis } from './analysis.ts';
import type { Table } from '../table.ts';

/** In the order shown. One run's gaps are labelled with its operators' names instead. */
export const TRUST_LABELS = {
  basis: 'Forecast rests on',
  status: 'Status',
  idealised: IDEALISED_PROFIT,
  'gap-0': 'Leader’s gap',
  'gap-1': 'Follower’s gap',
  regret: 'Follower’s regret',
  'single-optimum': 'From the single optimum',
  checked: 'Independent check',
};

export interface TrustFigure {
  key: keyof typeof TRUST_LABELS;
  label: string;
  value: string;
  /** What the figure means, for a reader who has never met a solver. */
  detail: string;
  tone: 'good' | 'neutral' | 'caution';
}

/** A gap or regret up to this is too small to change a decision. */
const SMALL = 0.01;

const STATUS_MEANINGS: Record<Status, Pick<TrustFigure, 'detail' | 'tone'>> = {
  optimal: {
    detail:
      'Proven to be within 0.01% of the best idealised profit. That proves nothing of real days.',
    tone: 'good',
  },
  converged: {
    detail: 'The search ran to its end, with no proof that this plan is the best.',
    tone: 'neutral',
  },
  heuristic: {
    detail: 'The best plan that the search came across. Better ones may exist.',
    tone: 'neutral',
  },
  'time-limit': {
    detail: 'The best plan found in the time allowed. A longer run may improve it.',
    tone: 'caution',
  },
  cancelled: {
    detail: 'The best plan found before the run was stopped. A full run may improve it.',
    tone: 'caution',
  },
};

const CHECKED: TrustFigure = {
  key: 'checked',
  label: TRUST_LABELS.checked,
  value: 'Passed',
  detail: 'Every constraint and every profit was recomputed from the plan itself.',
  tone: 'good',
};

const percent = (fraction: number): string => formatFigure(fraction, 'percent');
const toneOf = (fraction: number): TrustFigure['tone'] => (fraction <= SMALL ? 'good' : 'caution');

function gapFigures(analysis: RunAnalysis): TrustFigure[] {
  const { result, scenario, operators } = analysis;
  return result.plans.flatMap(({ profit, bound }, index) => {
    if (bound === undefined) return [];
    const gap = relativeGap(profit, bound);
    const most = moneyText(bound, scenario.currency);
    const condition = index === 1 ? ` with what ${operators[0]} leaves` : '';
    return {
      key: index === 0 ? 'gap-0' : 'gap-1',
      label: operatorLabel(analysis.operators, index, 'Gap to the bound'),
      value: percent(gap),
      detail: `In the step model, no plan can earn more than ${most} a day${condition}.`,
      // Against a rival a bound is out of reach by nature, so a wide gap is no fault.
      tone: result.market === 'choice' && gap > SMALL ? 'neutral' : toneOf(gap),
    };
  });
}

function regretFigures({ result, operators }: RunAnalysis): TrustFigure[] {
  if (result.market !== 'choice') return [];
  const figure = { key: 'regret', label: TRUST_LABELS.regret } as const;
  if (result.regret === undefined) {
    const detail = `${operators[1]} may have a better reply: no equilibrium is claimed.`;
    return [{ ...figure, value: 'Not measured', detail, tone: 'caution' }];
  }
  const detail =
    `What ${operators[1]} could still gain by changing its whole plan, ` +
    `as far as a separate search could find, in the ${result.planFor === 'operation' ? 'simulation' : 'step model'}.`;
  return [{ ...figure, value: percent(result.regret), detail, tone: toneOf(result.regret) }];
}

function singleOptimumFigures(analysis: RunAnalysis): TrustFigure[] {
  const { result, scenario, operators, total } = inStepModel(analysis);
  if (result.planFor === 'operation') return [];
  const { singleOptimum, market, engine, plans } = result;
  if (!singleOptimum || (engine === 'optimizer' && market !== 'choice')) return [];
  const best = moneyText(singleOptimum.profit, scenario.currency);
  const alone = `Alone and idealised, ${operators[0]} can earn ${best} a day (${isProven(singleOptimum) ? 'proven optimal' : 'best known'}).`;

  const isGame = market === 'choice';
  const profit = isGame ? total.profit : plans[0].profit;
  const distance = Math.abs(singleOptimum.profit - profit) / Math.max(singleOptimum.profit, 1);
  const side = profit > singleOptimum.profit && distance > OPTIMAL_GAP ? 'above' : 'below';
  const earner = isGame ? 'the two together earn' : 'it earns';
  return [
    {
      key: 'single-optimum',
      label: TRUST_LABELS['single-optimum'],
      value: `${percent(distance)} ${side}`,
      detail: `${alone} Here ${earner} ${moneyText(profit, scenario.currency)}.`,
      tone: isGame || side === 'above' ? 'neutral' : toneOf(distance),
    },
  ];
}

const BASIS_MEANINGS: Record<keyof typeof BASIS_NAMES, Pick<TrustFigure, 'detail' | 'tone'>> = {
  'held-out': { detail: 'Observed days that the planning did not see: a fair test.', tone: 'good' },
  fitted: { detail: 'The plan has seen these days, so new ones may earn less.', tone: 'caution' },
  drawn: {
    detail: 'Random days, only as true as the demand that they come from.',
    tone: 'neutral',
  },
};

function basisFigures(analysis: RunAnalysis): TrustFigure[] {
  const forecast = tellingForecast(analysis);
  if (!forecast?.basis || isEmptyRun(analysis)) return [];
  const { basis } = forecast;
  const figure = { key: 'basis', label: TRUST_LABELS.basis } as const;
  if (!hasFewDays(analysis.scenario, forecast)) {
    return [{ ...figure, value: BASIS_NAMES[basis], ...BASIS_MEANINGS[basis] }];
  }
  const detail = `Fewer than ${FEW_DAYS} observed days say little about the others.`;
  return [{ ...figure, value: 'Too few days', detail, tone: 'caution' }];
}

function idealisedFigures(analysis: RunAnalysis): TrustFigure[] {
  if (!forecastsOf(analysis) || isEmptyRun(analysis)) return [];
  return [
    {
      key: 'idealised',
      label: TRUST_LABELS.idealised,
      value: moneyText(inStepModel(analysis).total.profit, analysis.scenario.currency),
      detail: 'In the step model, which knows the day in advance. It is no forecast.',
      tone: 'neutral',
    },
  ];
}

/** How far a run's figures can be relied on. */
export function trustFigures(analysis: RunAnalysis): TrustFigure[] {
  const { status } = analysis.result;
  return [
    ...basisFigures(analysis),
    {
      key: 'status',
      label: TRUST_LABELS.status,
      value: STATUS_NAMES[status],
      ...STATUS_MEANINGS[status],
    },
    ...idealisedFigures(analysis),
    ...gapFigures(analysis),
    ...regretFigures(analysis),
    ...singleOptimumFigures(analysis),
    CHECKED,
  ];
}

export function trustTable(analysis: RunAnalysis): Table {
  return {
    title: 'How far to trust it',
    columns: ['Figure', 'Value', 'Meaning'].map((label) => ({ label, unit: 'text' })),
    rows: trustFigures(analysis).map(({ label, value, detail }) => [label, value, detail]),
  };
}
