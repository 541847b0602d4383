import { formatFigure } from '../format.ts';
import { OPTIMAL_GAP } from '../../model/options.ts';
import { FEW_DAYS, isProven, relativeGap, type Status } from '../../model/result.ts';
import { totalTrips } from '../../model/scenario.ts';
import { IDEALISED_PROFIT, STATUS_NAMES, operatorLabel, roleNames } from '../names.ts';
import { moneyText, shareText } from '../phrases.ts';
import {
  BASIS_NAMES,
  forecastsOf,
  hasFewDays,
  isEmptyRun,
  tellingForecast,
} from '../simulation/forecast.ts';
import { inStepModel, type RunAnalysis } from './analysis.ts';
import type { Table } from '../table.ts';

const LABELS = {
  basis: 'Forecast rests on',
  status: 'Status',
  flows: 'Trips counted as',
  idealised: IDEALISED_PROFIT,
  'single-optimum': 'From the single optimum',
  checked: 'Independent check',
};

/** Every figure's label by its key, in the order shown. One run names its operators instead. */
export function trustLabels(operators: number): Record<string, string> {
  const { 'single-optimum': singleOptimum, checked, ...opening } = LABELS;
  const byRole = (figure: string): [string, string][] =>
    roleNames(operators).map((role, index) => [`${figure}-${index}`, `${role}’s ${figure}`]);
  return {
    ...opening,
    ...Object.fromEntries([...byRole('gap'), ...byRole('regret')]),
    'single-optimum': singleOptimum,
    checked,
  };
}

export interface TrustFigure {
  key: keyof typeof LABELS | `${'gap' | 'regret'}-${number}`;
  label: string;
  value: string;
  /** What the figure means, for a reader who has never met a solver. */
  detail: string;
  tone: 'good' | 'neutral' | 'caution' | 'poor';
}

/** A gap or regret up to this is too small to change a decision. */
const SMALL = 0.01;
/** From here on, a plan may have missed as much as it earns. */
const WIDE = 0.5;

const STATUS_MEANINGS: Record<Status, Pick<TrustFigure, 'detail' | 'tone'>> = {
  optimal: {
    detail:
      'Proven to be within 0.01% of the best idealised profit. That proves nothing of real days.',
    tone: 'good',
  },
  converged: {
    detail: 'The search settled on this plan, with no proof that it is the best.',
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
  label: LABELS.checked,
  value: 'Passed',
  detail: 'Every constraint and every profit was recomputed from the plan itself.',
  tone: 'good',
};

const percent = (fraction: number): string => formatFigure(fraction, 'percent');

/** The same in every market and for every engine, so that a wider gap never looks calmer. */
function toneOf(fraction: number): TrustFigure['tone'] {
  if (fraction <= SMALL) return 'good';
  return fraction < WIDE ? 'caution' : 'poor';
}

/** A run that used up its time was stopped by it, whatever status was stored with it. */
function statusFigure({ result, options }: RunAnalysis): TrustFigure {
  const usedAllTime = result.seconds >= (options?.timeLimitSeconds ?? Infinity);
  const status = result.status === 'converged' && usedAllTime ? 'time-limit' : result.status;
  return {
    key: 'status',
    label: LABELS.status,
    value: STATUS_NAMES[status],
    ...STATUS_MEANINGS[status],
  };
}

/** Why the paper's whole flows earn so little where travellers choose. */
function flowFigures({ result, scenario }: RunAnalysis): TrustFigure[] {
  if (result.market !== 'choice' || result.flows !== 'whole' || result.planFor === 'operation')
    return [];
  const alone = scenario.demand.filter(({ trips }) => trips === 1).length;
  const share = alone / Math.max(totalTrips(scenario.demand), 1);
  const detail =
    'Each operator’s share of a demand row is rounded down, so a row of one traveller goes to ' +
    `nobody. Such rows hold ${shareText(share)} of this demand. Expected trips round nothing away.`;
  const tone = share > SMALL ? toneOf(share) : 'neutral';
  return [{ key: 'flows', label: LABELS.flows, value: 'Whole trips', detail, tone }];
}

function gapFigures(analysis: RunAnalysis): TrustFigure[] {
  const { result, scenario, operators } = analysis;
  return result.plans.flatMap(({ profit, bound }, index) => {
    if (bound === undefined) return [];
    const gap = relativeGap(profit, bound);
    const most = moneyText(bound, scenario.currency);
    const before = index === 1 ? `${operators[0]} leaves` : 'those before it leave';
    const condition = index > 0 ? ` with what ${before}` : '';
    const isOutOfReach = result.market === 'choice' && index === 0;
    return {
      key: `gap-${index}`,
      label: operatorLabel(analysis.operators, index, 'Gap to the bound'),
      value: percent(gap),
      detail:
        `In the step model, no plan can earn more than ${most} a day${condition}.` +
        (isOutOfReach ? ' Part of the gap is what rivals take, which no plan avoids.' : ''),
      tone: toneOf(gap),
    };
  });
}

function regretFigures({ result, operators }: RunAnalysis): TrustFigure[] {
  if (result.market !== 'choice') return [];
  const followers = operators.slice(1);
  const model = result.planFor === 'operation' ? 'simulation' : 'step model';
  return followers.map((name, rank) => {
    const isOnlyOne = followers.length === 1;
    const label = isOnlyOne ? 'Follower’s regret' : `${name}: regret`;
    const figure = { key: `regret-${rank + 1}`, label } as const;
    // A result of the first release holds its one follower's regret only as its own.
    const regret = result.plans[rank + 1].regret ?? (isOnlyOne ? result.regret : undefined);
    if (regret === undefined) {
      const detail = `${name} may have a better reply: no equilibrium is claimed.`;
      return { ...figure, value: 'Not measured', detail, tone: 'caution' };
    }
    const detail =
      rank === 0
        ? `What ${name} could still gain by changing its whole plan, as far as a separate search could find, in the ${model}.`
        : 'Likewise, with all others held still.';
    return { ...figure, value: percent(regret), detail, tone: toneOf(regret) };
  });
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
  const together = `${plans.length > 2 ? 'all' : 'the two'} together earn`;
  const earner = isGame ? together : 'it earns';
  // What the optimizer's rivals lose together is the cost of competing, and no gap of the search.
  const isCostOfRivalry = isGame && engine === 'optimizer' && distance < WIDE;
  return [
    {
      key: 'single-optimum',
      label: LABELS['single-optimum'],
      value: `${percent(distance)} ${side}`,
      detail: `${alone} Here ${earner} ${moneyText(profit, scenario.currency)}.`,
      tone: isCostOfRivalry || side === 'above' ? 'neutral' : toneOf(distance),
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
  const figure = { key: 'basis', label: LABELS.basis } as const;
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
      label: LABELS.idealised,
      value: moneyText(inStepModel(analysis).total.profit, analysis.scenario.currency),
      detail: 'In the step model, which knows the day in advance. It is no forecast.',
      tone: 'neutral',
    },
  ];
}

/** How far a run's figures can be relied on. */
export function trustFigures(analysis: RunAnalysis): TrustFigure[] {
  return [
    ...basisFigures(analysis),
    statusFigure(analysis),
    ...flowFigures(analysis),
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
