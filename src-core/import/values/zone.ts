import { Info, type Zone } from 'luxon';
import { needsOption, type ImportOption } from '../../model/import/options.ts';
import { SECONDS_PER_DAY } from './dates.ts';

/** Clocks change only on the quarter hour. */
const QUARTER_HOUR = 900;

/** A time zone's rules. Times are seconds since 1970, on its wall clock or in UTC. */
export class TimeZone {
  readonly #zone: Zone;
  /** A look-up takes microseconds, and a file has millions of times on a few hundred days. */
  readonly #offsets = new Map<number, number>();

  constructor(name: string, option: ImportOption) {
    this.#zone = Info.normalizeZone(name);
    if (this.#zone.isValid) return;
    throw needsOption(option, `"${name}" is not a time zone. Give one such as Europe/Oslo or UTC.`);
  }

  wallClock(instant: number): number {
    return instant + this.#offsetAt(instant);
  }

  /** An hour that the clock shows twice is the first, unless that lies before `notBefore`. */
  instant(wallClock: number, notBefore = -Infinity): number {
    const early = wallClock - this.#offsetAt(wallClock - SECONDS_PER_DAY);
    const late = wallClock - this.#offsetAt(wallClock + SECONDS_PER_DAY);
    if (early === late) return early;
    const shows = (instant: number): boolean => Math.abs(this.wallClock(instant) - wallClock) < 1;
    if (shows(early) && early >= notBefore) return early;
    return shows(late) ? late : early;
  }

  #offsetAt(instant: number): number {
    const midnight = Math.floor(instant / SECONDS_PER_DAY) * SECONDS_PER_DAY;
    const offset = this.#lookUp(midnight);
    if (offset === this.#lookUp(midnight + SECONDS_PER_DAY)) return offset;
    return this.#lookUp(Math.floor(instant / QUARTER_HOUR) * QUARTER_HOUR);
  }

  #lookUp(instant: number): number {
    const key = instant / QUARTER_HOUR;
    let offset = this.#offsets.get(key);
    if (offset === undefined) {
      offset = this.#zone.offset(instant * 1000) * 60;
      this.#offsets.set(key, offset);
    }
    return offset;
  }
}
