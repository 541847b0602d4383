import { clockMinutes, stepClock } from '../../../src-core/model/clock.ts';
import type { DayTime } from '../../../src-core/model/scenario.ts';
import { dayMinutes, MINUTES_PER_DAY } from '../edits/day.ts';
import type { CellReader } from './sheet.ts';

const TIME_OF_DAY = /^(\d{1,2})(?:[:.h](\d{2})(?::\d{2})?)?\s*(?:([ap])\.?m\.?)?$/i;

/** When each step begins. From the second day on, the label says which day it is. */
export function stepLabels(time: DayTime): string[] {
  return Array.from({ length: time.steps }, (_, step) => {
    const day = Math.floor((step * time.stepMinutes) / MINUTES_PER_DAY);
    return day > 0 ? `${stepClock(time, step)} +${day}` : stepClock(time, step);
  });
}

export function dayHours(time: DayTime): string {
  return `${stepClock(time, 0)} to ${stepClock(time, time.steps).replace('00:00', '24:00')}`;
}

/** Minutes after midnight of "8", "08:30", "8:30:00" or "8:30 PM". */
function readTimeOfDay(text: string): number | undefined {
  const match = TIME_OF_DAY.exec(text.normalize('NFKC'));
  if (!match) return undefined;
  const [hours, minutes] = [Number(match[1]), Number(match[2] ?? 0)];
  const half = match[3]?.toLowerCase();
  if (minutes > 59 || hours > (half ? 12 : 24)) return undefined;
  return (half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) * 60 + minutes;
}

/** Reads a time of day as the step in which it lies. */
export function stepReader(time: DayTime): CellReader {
  const byLabel = new Map(stepLabels(time).map((label, step) => [label, step]));
  return (text) => {
    if (byLabel.has(text)) return { value: byLabel.get(text) };
    const minutes = readTimeOfDay(text);
    if (minutes === undefined) return { fault: 'Enter a time such as 08:00.' };
    const sinceStart = (minutes - clockMinutes(time.start) + MINUTES_PER_DAY) % MINUTES_PER_DAY;
    if (sinceStart >= dayMinutes(time)) return { fault: `The day runs from ${dayHours(time)}.` };
    return { value: Math.floor(sinceStart / time.stepMinutes) };
  };
}
