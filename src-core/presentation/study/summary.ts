import { operatorNames, stationNames } from '../names.ts';
import { totalIndicators } from '../run/analysis.ts';
import { INDICATOR_LABELS } from '../indicator-labels.ts';
import { meanIndicators, planIndicators, type Indicators } from '../../model/indicators.ts';
import { mean, standardDeviation, sum, zeros } from '../../model/numbers.ts';
import { MARKETS, operatorCount, type Flows, type Market } from '../../model/options.ts';
import { totalForecast } from '../../model/simulation-summary.ts';
import type { Forecast, Plan, Result, SingleOptimum, Status } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { StudySpec } from '../../model/study/spec.ts';
import type { Study } from '../../model/study/study.ts';
import { singleOptimumBoundsTotal } from '../../model/study/yardstick.ts';

/** One operator, or both together, over a market's runs. */
export interface OperatorSummary {
  /** Ratios are ratios of means, as in the paper. */
  mean: Indicators;
  /** The sample standard deviation between runs; null with fewer than two figures. */
  deviation: Partial<Record<keyof Indicators, number | null>>;
  /** Means by station. Trips count at their origin. */
  spaces: number[];
  cars: number[];
  served: number[];
}

export interface StudyRun {
  seed: number;
  status: Status;
  seconds: number;
  profits: number[];
  regret?: number;
}

export interface MarketSummary {
  flows: Flows;
  runs: StudyRun[];
  /** The leader, then the follower. */
  operators: OperatorSummary[];
  total: OperatorSummary;
  /** Of all operators together, as the mean of the runs. Absent until each is simulated. */
  forecast?: Forecast;
  /** In this market's flows. */
  singleOptimum?: SingleOptimum;
}

/** All that a study's tables and figures show. A market without a finished run is absent. */
export interface StudySummary {
  scenarioName: string;
  currency: string;
  spec: StudySpec;
  operators: string[];
  stations: string[];
  /** Trips wanted from each station. */
  demand: number[];
  /** Whether no market can earn more in total than the single optimum. */
  optimumBoundsTotal: boolean;
  markets: Partial<Record<Market, MarketSummary>>;
}

interface RunFigures extends Pick<OperatorSummary, 'spaces' | 'cars' | 'served'> {
  indicators: Indicators;
}

function byOrigin({ stations, demand }: Scenario, counts: number[]): number[] {
  const index = new Map(stations.map((station, position) => [station.id, position]));
  const totals = zeros(stations.length);
  demand.forEach((row, position) => (totals[index.get(row.from) ?? 0] += counts[position]));
  return totals;
}

function byStation(
  figures: RunFigures[],
  combine: (values: number[]) => number,
): Omit<RunFigures, 'indicators'> {
  const combined = (key: 'spaces' | 'cars' | 'served'): number[] =>
    figures[0][key].map((_, station) => combine(figures.map((entry) => entry[key][station])));
  return { spaces: combined('spaces'), cars: combined('cars'), served: combined('served') };
}

function operatorFigures(scenario: Scenario, plans: Plan[]): RunFigures[] {
  return planIndicators(scenario, plans).map((indicators, index) => {
    const { spaces, cars, served } = plans[index];
    return { indicators, spaces, cars, served: byOrigin(scenario, served) };
  });
}

function together(operators: RunFigures[]): RunFigures {
  const indicators = totalIndicators(operators.map((entry) => entry.indicators));
  return { indicators, ...byStation(operators, sum) };
}

function overRuns(runs: RunFigures[]): OperatorSummary {
  const indicators = runs.map((run) => run.indicators);
  const deviations = INDICATOR_LABELS.map(({ key }) => {
    const values = indicators.map((entry) => entry[key]).filter((value) => value !== null);
    return [key, values.length < 2 ? null : standardDeviation(values)];
  });
  return {
    mean: meanIndicators(indicators),
    deviation: Object.fromEntries(deviations),
    ...byStation(runs, mean),
  };
}

/** The best profit and the tightest bound that any of these results knows for one operator alone. */
function knownOptimum(results: Result[]): SingleOptimum | undefined {
  const known = results.flatMap(({ market, engine, plans: [{ profit, bound }], singleOptimum }) => {
    if (singleOptimum) return [singleOptimum];
    const isAlone = market === 'single' && engine === 'optimizer';
    return isAlone && bound !== undefined ? [{ profit, bound }] : [];
  });
  if (known.length === 0) return undefined;
  return {
    profit: Math.max(...known.map((optimum) => optimum.profit)),
    bound: Math.min(...known.map((optimum) => optimum.bound)),
  };
}

function meanForecast({ results, simulated = [] }: Study, market: Market): Forecast | undefined {
  const own = [...results.keys()].filter((index) => results[index].market === market);
  const forecasts = own
    .flatMap((index) => simulated[index] ?? [])
    .map((run) => totalForecast(run.forecasts));
  if (forecasts.length < own.length) return undefined;
  const [profit, low, high, servedShare] = (['profit', 'low', 'high', 'servedShare'] as const).map(
    (key) => mean(forecasts.map((forecast) => forecast[key])),
  );
  return { ...forecasts[0], profit, low, high, servedShare };
}

function summariseMarket(study: Study, market: Market): MarketSummary | undefined {
  const { scenario, results } = study;
  const own = results.filter((result) => result.market === market).sort((a, b) => a.seed - b.seed);
  if (own.length === 0) return undefined;
  const { flows } = own[0];
  const figures = own.map((result) => operatorFigures(scenario, result.plans));
  return {
    flows,
    runs: own.map(({ seed, status, seconds, plans, regret }) => {
      return { seed, status, seconds, profits: plans.map((plan) => plan.profit), regret };
    }),
    operators: Array.from({ length: operatorCount(market, scenario) }, (_, index) =>
      overRuns(figures.map((run) => run[index])),
    ),
    total: overRuns(figures.map(together)),
    forecast: meanForecast(study, market),
    singleOptimum: knownOptimum(results.filter((result) => result.flows === flows)),
  };
}

export function summariseStudy(study: Study): StudySummary {
  const { scenario, spec } = study;
  const markets: StudySummary['markets'] = {};
  for (const market of MARKETS) markets[market] = summariseMarket(study, market);
  return {
    scenarioName: scenario.name,
    currency: scenario.currency,
    spec,
    operators: operatorNames(scenario),
    stations: stationNames(scenario),
    demand: byOrigin(
      scenario,
      scenario.demand.map((row) => row.trips),
    ),
    optimumBoundsTotal: singleOptimumBoundsTotal(scenario),
    markets,
  };
}

/** The markets that have a finished run, in the paper's order. */
export function studiedMarkets({ markets }: StudySummary): [Market, MarketSummary][] {
  return MARKETS.flatMap((market) => (markets[market] ? [[market, markets[market]]] : []));
}
