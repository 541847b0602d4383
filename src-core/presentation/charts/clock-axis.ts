import { stepsPerPeriod } from '../periods.ts';
import type { DayTime } from '../../model/scenario.ts';
import { categoryAxis, type CategoryAxis } from './frame.ts';
import type { ChartTheme } from './theme.ts';

const MOST_LABELS = 9;

/** An axis with a category for each step, labelled a whole number of hours apart. */
export function clockAxis(
  theme: ChartTheme,
  name: string,
  time: DayTime,
  clocks: string[],
): CategoryAxis {
  const hour = stepsPerPeriod(time);
  const stride = time.steps <= MOST_LABELS ? 1 : hour * Math.ceil(time.steps / hour / MOST_LABELS);
  return categoryAxis(theme, name, clocks, { interval: stride - 1, hideOverlap: true });
}
