import type { Indicators } from '../../model/indicators.ts';
import { sum } from '../../model/numbers.ts';
import type { Forecast } from '../../model/result.ts';
import { totalForecast } from '../../model/simulation-summary.ts';
import { formatCount, formatFigure } from '../format.ts';
import { IDEALISED_PROFIT } from '../names.ts';
import { moneyText, roundedCount, shareText } from '../phrases.ts';
import { meanOverDays } from '../simulation/days.ts';
import { forecastsOf, forecastText, isEmptyRun, rangeText } from '../simulation/forecast.ts';
import type { RunAnalysis } from './analysis.ts';
import { stationTotals } from './station-table.ts';

export interface Headline {
  label: string;
  /** For all operators together. */
  value: string;
  /** A few words under the value. */
  note?: string;
  /** Empty where there is only one operator. */
  byOperator: string[];
}

const countText = (count: number): string => formatFigure(roundedCount(count), 'count');

function tile<Figures>(
  label: string,
  [total, each]: [Figures, Figures[]],
  text: (figures: Figures) => string,
  note?: string,
): Headline {
  return { label, value: text(total), note, byOperator: each.length > 1 ? each.map(text) : [] };
}

/** The few figures that say most about a plan. An empty plan has none. */
export function headlines(analysis: RunAnalysis): Headline[] {
  if (isEmptyRun(analysis)) return [];
  const { indicators, total, scenario, simulation } = analysis;
  const figures: [Indicators, Indicators[]] = [total, indicators];
  const profit = (own: { profit: number }): string => moneyText(own.profit, scenario.currency);
  const open = stationTotals(analysis, 'spaces').filter((spaces) => spaces > 0).length;
  const size = [
    tile('Cars', figures, ({ cars }) => countText(cars)),
    tile(
      'Spaces',
      figures,
      ({ spaces }) => countText(spaces),
      `At ${formatCount(open, 'station')}`,
    ),
  ];

  const forecasts = forecastsOf(analysis);
  if (!forecasts) {
    return [
      tile(`${IDEALISED_PROFIT} a day`, figures, profit, 'Step model: no forecast'),
      tile('Idealised trips', figures, ({ served }) => countText(served)),
      ...size,
    ];
  }
  const expected: [Forecast, Forecast[]] = [totalForecast(forecasts), forecasts];
  const forecast = (own: Forecast): string => forecastText(own.profit, scenario.currency);
  const wanted = `Of ${countText(total.demand)} wanted a day`;
  const tiles = [
    tile('Forecast profit a day', expected, forecast, `90% range: ${rangeText(expected[0])}`),
    tile('Trips served', expected, ({ servedShare }) => shareText(servedShare), wanted),
    ...size,
  ];
  if (!simulation) return tiles;
  const atNight = `Of which ${countText(meanOverDays(simulation, (day) => sum(day.nightMoves)))} at night`;
  return [...tiles, tile('Moves a day', figures, (own) => countText(own.relocations), atNight)];
}
