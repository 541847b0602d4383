/** A common split: enough days to judge a plan by, and most left to build it on. */
const HELD_OUT_SHARE = 0.25;

/** The latest quarter of the days, as if the plan had been made before them. */
export function latestDays(dates: string[]): string[] {
  const count = Math.min(Math.ceil(dates.length * HELD_OUT_SHARE), dates.length - 1);
  return dates.toSorted().slice(dates.length - count);
}

/** Days spread over the whole period, so that a trend does not set the two groups apart. */
export function everyFourthDay(dates: string[]): string[] {
  return dates.toSorted().filter((_, index) => index % 4 === 3);
}
