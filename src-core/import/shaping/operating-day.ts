import { clockMinutes, formatClock } from '../../model/clock.ts';
import { formatCount } from '../../presentation/format.ts';
import { needsOption, type ImportOptions } from '../../model/import/options.ts';
import { wholeSteps } from '../../model/network.ts';
import type { DayTime } from '../../model/scenario.ts';
import { MAX_STEPS } from '../../model/fields.ts';
import { SECONDS_PER_DAY } from '../values/dates.ts';

/** The operating hours. Where they run past midnight, the small hours belong to the day before. */
export class OperatingDay {
  readonly time: DayTime;
  readonly #opening: number;
  readonly #length: number;

  constructor({ start, end, stepMinutes }: ImportOptions) {
    const opening = clockMinutes(start);
    const minutes = (clockMinutes(end) - opening + 1440) % 1440 || 1440;
    const steps = wholeSteps(minutes / stepMinutes);
    if (steps > MAX_STEPS) {
      const made = `Steps of ${stepMinutes} minutes make ${formatCount(steps, 'step')} a day`;
      throw needsOption('stepMinutes', `${made}, over the limit of ${MAX_STEPS}.`);
    }
    this.time = { start: formatClock(opening), stepMinutes, steps };
    this.#opening = opening * 60;
    this.#length = minutes * 60;
  }

  /** Days since 1970. */
  dayOf(time: number): number {
    return Math.floor((time - this.#opening) / SECONDS_PER_DAY);
  }

  /** From 0 at the opening; 1 or more is outside the hours. */
  shareOf(time: number): number {
    return this.#sinceOpening(time) / this.#length;
  }

  /** Minutes after the opening. */
  minuteOf(time: number): number {
    return this.#sinceOpening(time) / 60;
  }

  stepOf(time: number): number {
    return Math.floor(this.#sinceOpening(time) / (this.time.stepMinutes * 60));
  }

  /** The next time at which a step begins, or the hours begin or end. */
  nextBoundary(time: number): number {
    const elapsed = this.#sinceOpening(time);
    // Rounded up, since a step may last a fraction of a second more than a whole number.
    const nextStep = Math.ceil((this.stepOf(time) + 1) * this.time.stepMinutes * 60);
    const next = elapsed < this.#length ? Math.min(nextStep, this.#length) : SECONDS_PER_DAY;
    return time + Math.max(1, next - elapsed);
  }

  #sinceOpening(time: number): number {
    return time - this.#opening - this.dayOf(time) * SECONDS_PER_DAY;
  }
}
