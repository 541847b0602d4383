import type { DayTime } from './scenario.ts';

export const MINUTES_PER_DAY = 1440;

/** A time of day such as "6:30" or "06:30". */
export const CLOCK_PATTERN = /^([01]?\d|2[0-3]):[0-5]\d$/;

/** Minutes after midnight of a time such as "06:30". */
export function clockMinutes(clock: string): number {
  const [hours, minutes] = clock.split(':').map(Number);
  return hours * 60 + minutes;
}

export function formatClock(minutesAfterMidnight: number): string {
  const minutes = Math.round(minutesAfterMidnight) % MINUTES_PER_DAY;
  const pad = (value: number): string => String(value).padStart(2, '0');
  return `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

/** The time of day at which a step begins. */
export function stepClock(time: DayTime, step: number): string {
  return formatClock(clockMinutes(time.start) + step * time.stepMinutes);
}
