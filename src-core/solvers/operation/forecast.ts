import { mean, standardDeviation, sum } from '../../model/numbers.ts';
import type { Forecast } from '../../model/result.ts';
import type { Takings } from './rehearsal.ts';

/** Student's t at 95%, from 1 degree of freedom up. */
const FIRST_QUANTILES = [6.314, 2.92, 2.353, 2.132, 2.015];
const NORMAL_QUANTILE = 1.645;

function quantile(freedom: number): number {
  // The first terms of its series about the normal quantile.
  return FIRST_QUANTILES[freedom - 1] ?? NORMAL_QUANTILE + 1.524 / freedom + 1.42 / freedom ** 2;
}

/**
 * The mean of these days, and a 90% range for the mean of as many others. Both means are uncertain,
 * which doubles the variance. One day shows no spread, so `standIns` then lends that of other days.
 */
export function forecastFrom(
  days: Takings[],
  basis: Forecast['basis'],
  standIns: () => Takings[],
): Forecast {
  const profit = mean(days.map((day) => day.profit));
  const sample = (days.length > 1 ? days : standIns()).map((day) => day.profit);
  const margin =
    quantile(sample.length - 1) * standardDeviation(sample) * Math.sqrt(2 / days.length);
  const servedShare =
    sum(days.map((day) => day.served)) / (sum(days.map((day) => day.demand)) || 1);
  return {
    profit,
    low: profit - margin,
    high: profit + margin,
    servedShare,
    basis,
    days: days.length,
  };
}
