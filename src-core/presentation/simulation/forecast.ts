/** What a plan can be expected to earn, and on what grounds. */
import { sum } from '../../model/numbers.ts';
import { FEW_DAYS, type BreakEven, type Forecast, type Result } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Simulation } from '../../model/simulation.ts';
import { formatCount, formatFigure } from '../format.ts';
import { IDEALISED_PROFIT, marketOperators } from '../names.ts';
import { shareText } from '../phrases.ts';
import type { Column, Table } from '../table.ts';
import { thinDemandAdvice } from '../thin-demand.ts';

export interface ForecastRun {
  scenario: Scenario;
  result: Result;
  simulation?: Simulation;
}

export const BASIS_NAMES: Record<NonNullable<Forecast['basis']>, string> = {
  'held-out': 'Held-out days',
  fitted: 'Days it was made from',
  drawn: 'Drawn days',
};

const UNSEEN_DEMAND = 'Past orders omit the trips that found no car, so true demand may be higher.';

/** By operator. A plan for operation brings its own; any other has none until it is simulated. */
export function forecastsOf({ result, simulation }: ForecastRun): Forecast[] | undefined {
  const own = result.plans.flatMap((plan) => plan.forecast ?? []);
  return simulation?.forecasts ?? (own.length === result.plans.length ? own : undefined);
}

/** From here up, cents would claim a precision that no forecast has. */
const WHOLE_FROM = 100;

export function forecastText(amount: number, currency: string): string {
  const unit = Math.abs(amount) < WHOLE_FROM ? 'money' : 'wholeMoney';
  return `${formatFigure(amount, unit)} ${currency}`.trim();
}

/** Such as "1,200 to 1,650". */
export function rangeText({ low, high }: Forecast): string {
  const unit = Math.max(Math.abs(low), Math.abs(high)) < WHOLE_FROM ? 'money' : 'wholeMoney';
  return `${formatFigure(low, unit)} to ${formatFigure(high, unit)}`;
}

/** The observed days behind a forecast: all of the history, unless only some were held out for it. */
function observedDays({ history = [] }: Scenario, { basis, days }: Forecast): number {
  return basis === 'held-out' && days !== undefined ? days : history.length;
}

export function hasFewDays(scenario: Scenario, forecast: Forecast): boolean {
  const observed = observedDays(scenario, forecast);
  return observed > 0 && observed < FEW_DAYS;
}

export function basisSentence({ basis }: Forecast): string {
  if (basis === 'held-out') {
    return 'The forecast is measured on observed days, each run with a plan that was made without it.';
  }
  if (basis === 'fitted') {
    return (
      'The forecast is measured on the very days that the plan was made from, which flatters it: ' +
      'new days usually earn less.'
    );
  }
  return basis === 'drawn'
    ? 'The forecast is measured on days drawn at random from the demand, not on observed ones.'
    : 'The result file does not say which days the forecast is measured on.';
}

/** What the observed days cannot tell, whether or not a plan came of them. */
function historyCaveats(scenario: Scenario, forecast: Forecast): string[] {
  const observed = observedDays(scenario, forecast);
  if (observed === 0) return [];
  const few = `With only ${formatCount(observed, 'observed day')}, too few to rely on, this is a rough guide.`;
  return hasFewDays(scenario, forecast) ? [few, UNSEEN_DEMAND] : [UNSEEN_DEMAND];
}

/** What a reader must know of any forecast, beside its basis. */
export function forecastCaveats(scenario: Scenario, forecast: Forecast): string[] {
  const span = forecast.days === undefined ? 'many days' : formatCount(forecast.days, 'day');
  return [
    `The range is for the mean of ${span}: single days vary more.`,
    ...historyCaveats(scenario, forecast),
  ];
}

function breakEvenText(subject: string, { fareFactor, demandFactor }: BreakEven): string {
  const ways = [
    fareFactor && `fares about ${shareText(fareFactor - 1)} higher, if nobody is put off`,
    demandFactor && `about ${demandFactor.toFixed(1)} times the demand`,
  ].filter(Boolean);
  return ways.length > 0
    ? `${subject} would break even with ${ways.join(', or with ')}.`
    : 'No rise in fares or demand was found that would change that.';
}

function outlook(run: ForecastRun, forecast: Forecast, operator: number): string[] {
  const { scenario, result, simulation } = run;
  const plan = result.plans[operator];
  const names = marketOperators(scenario, result.plans.length);
  const whose = names.length > 1 ? ` for ${names[operator]}` : '';
  const simulated = simulation?.breakEven[operator];
  const breakEven = plan.breakEven ?? (simulated?.fareFactor ? simulated : undefined);
  const wasSearched = result.planFor === 'operation';

  const nonePays = [
    `No plan was found that pays${whose} at these prices and costs.`,
    breakEven && breakEvenText('A service', breakEven),
    operator === 0 && thinDemandAdvice(scenario),
  ]
    .filter(Boolean)
    .join(' ');
  if (sum(plan.spaces) === 0) return wasSearched ? [nonePays] : [];

  const amount = forecastText(Math.abs(forecast.profit), scenario.currency);
  const expected =
    `Expect a ${forecast.profit < 0 ? 'loss' : 'profit'} of ${amount} a day${whose} ` +
    `(90% range: ${rangeText(forecast)}), with ${shareText(forecast.servedShare)} of trips served.`;
  if (forecast.profit >= 0) {
    return [forecast.low < 0 ? `${expected} The range includes a loss.` : expected];
  }
  if (wasSearched) return [expected, nonePays];
  const remedies = [
    ...(breakEven?.fareFactor ? [breakEvenText('It', breakEven)] : []),
    'Planning for operation may find a plan that pays.',
  ];
  return [expected, `This plan does not pay${whose}. ${remedies.join(' ')}`];
}

/** What each operator can expect, and where that is a loss, what would end it. */
export function outlookSentences(run: ForecastRun): string[] {
  return (forecastsOf(run) ?? []).flatMap((forecast, operator) => outlook(run, forecast, operator));
}

/** The forecast whose basis speaks for the run: that of an operator that stays out needs none. */
export function tellingForecast(run: ForecastRun): Forecast | undefined {
  const forecasts = forecastsOf(run);
  return forecasts?.find(({ servedShare }) => servedShare > 0) ?? forecasts?.[0];
}

export function isEmptyRun({ result }: Pick<ForecastRun, 'result'>): boolean {
  return result.plans.every((plan) => sum(plan.spaces) === 0);
}

/** The grounds of the forecast, as one paragraph. */
export function groundsSentences(run: ForecastRun): string[] {
  const forecast = tellingForecast(run);
  if (!forecast) return [];
  if (isEmptyRun(run)) return historyCaveats(run.scenario, forecast);
  return [[basisSentence(forecast), ...forecastCaveats(run.scenario, forecast)].join(' ')];
}

export interface Verdict {
  title: string;
  isLoss: boolean;
}

/** A plan is recommended only if it was made for real days, and pays over all of a sound range. */
export function planVerdict(run: ForecastRun): Verdict {
  const { scenario, result } = run;
  const forecasts = forecastsOf(run) ?? [];
  if (isEmptyRun(run)) return { title: 'No plan that pays was found', isLoss: true };
  if (forecasts.some(({ profit }) => profit < 0)) {
    const whose = forecasts.every(({ profit }) => profit <= 0) ? 'This' : 'An operator’s';
    return { title: `${whose} plan loses money`, isLoss: true };
  }
  const isSound =
    result.planFor === 'operation' &&
    !scenario.pricesUnconfirmed &&
    forecasts[0]?.low > 0 &&
    !hasFewDays(scenario, forecasts[0]);
  return { title: isSound ? 'Recommended plan' : 'The plan', isLoss: false };
}

export function forecastTable(run: ForecastRun, forecasts: Forecast[]): Table {
  const { scenario, result } = run;
  const names = marketOperators(scenario, result.plans.length);
  const money = (label: string): Column => ({ label, unit: 'money', measure: scenario.currency });
  return {
    title: 'Forecast',
    note: 'For a day as it really runs. Low and high bound a 90% range for the mean day.',
    columns: [
      { label: 'Operator', unit: 'text' },
      ...['Profit a day', 'Low', 'High'].map(money),
      { label: 'Share served', unit: 'percent' },
      { label: 'Cars', unit: 'count' },
      { label: 'Spaces', unit: 'count' },
      money(IDEALISED_PROFIT),
    ],
    rows: forecasts.map(({ profit, low, high, servedShare }, operator) => {
      const plan = result.plans[operator];
      const size = [sum(plan.cars), sum(plan.spaces)];
      return [names[operator], profit, low, high, servedShare, ...size, plan.profit];
    }),
  };
}
