import { clockMinutes, formatClock, stepClock } from '../model/clock.ts';
import type { DayTime } from '../model/scenario.ts';

/** The day in hours, or in the whole number of steps that comes closest to an hour. */
export interface Periods {
  /** "Hour", or such as "45 minutes". */
  name: string;
  /** When each begins. */
  clocks: string[];
  ofStep(step: number): number;
}

export function stepsPerPeriod(time: DayTime): number {
  return Math.max(1, Math.round(60 / time.stepMinutes));
}

export function dayPeriods(time: DayTime): Periods {
  const length = stepsPerPeriod(time);
  const minutes = Math.round(length * time.stepMinutes);
  return {
    name: minutes === 60 ? 'Hour' : `${minutes} minutes`,
    clocks: Array.from({ length: Math.ceil(time.steps / length) }, (_, period) =>
      stepClock(time, period * length),
    ),
    ofStep: (step) => Math.floor(step / length),
  };
}

/** The time at which each step begins, and last the close of the day. */
export function stepClocks(time: DayTime): string[] {
  return Array.from({ length: time.steps + 1 }, (_, step) => stepClock(time, step));
}

/** When each hour of a simulation begins. They count from the opening, whatever the steps. */
export function hourClocks(time: DayTime, hours: number): string[] {
  return Array.from({ length: hours }, (_, hour) =>
    formatClock(clockMinutes(time.start) + 60 * hour),
  );
}
