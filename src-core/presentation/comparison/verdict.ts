import type { Forecast } from '../../model/result.ts';
import { totalForecast } from '../../model/simulation-summary.ts';
import type { RunAnalysis } from '../run/analysis.ts';

/** As much of a comparison as a verdict reads. */
interface Contenders {
  runs: RunAnalysis[];
  names: string[];
  currency?: string;
}

/** A smaller lead is only rounding. */
const LEAST_LEAD = 0.01;

/** Each run's forecast for all its operators together. None unless every run was simulated. */
export function comparedForecasts({ runs }: Pick<Contenders, 'runs'>): Forecast[] | undefined {
  const forecasts = runs.flatMap(({ simulation }) =>
    simulation ? totalForecast(simulation.forecasts) : [],
  );
  return forecasts.length === runs.length ? forecasts : undefined;
}

/** The index of the one value that is ahead of all others. */
function ahead(values: number[]): number | undefined {
  const best = Math.max(...values);
  const leading = [...values.keys()].filter((index) => values[index] > best - LEAST_LEAD);
  return leading.length === 1 ? leading[0] : undefined;
}

function profitVerdict({ names }: Contenders, forecasts: Forecast[]): string[] {
  const profits = forecasts.map(({ profit }) => profit);
  if (profits.every((profit) => profit <= 0)) return ['None of these plans is forecast to pay.'];
  const best = ahead(profits);
  if (best === undefined) return [];
  const isClose = forecasts.some(({ high }, index) => index !== best && high > forecasts[best].low);
  const doubt = isClose ? ', though its range overlaps another’s' : '';
  return [`“${names[best]}” has the highest forecast${doubt}.`];
}

/** Which run comes out ahead. Only forecasts are ranked: idealised profits flatter unevenly. */
export function verdictSentences(comparison: Contenders): string[] {
  const { runs, names, currency } = comparison;
  if (runs.length < 2) return [];
  const forecasts = comparedForecasts(comparison);
  if (!forecasts) {
    return ['Not every plan could be simulated, so these figures are idealised, and rank nothing.'];
  }
  const busiest = ahead(runs.map(({ total }) => total.served));
  const fitted = forecasts.filter(({ basis }) => basis === 'fitted').length;
  const which = fitted === runs.length ? 'These forecasts are' : 'Some of these forecasts are';
  return [
    ...(currency === undefined ? [] : profitVerdict(comparison, forecasts)),
    ...(busiest === undefined ? [] : [`“${names[busiest]}” serves the most trips.`]),
    ...(fitted > 0
      ? [`${which} measured on the days that the plan was made from, which flatters it.`]
      : []),
  ];
}
