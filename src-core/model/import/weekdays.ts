/** Days of the week count from 0 for Monday. */
export const WEEKDAY_NAMES = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
];

const NAMED_CHOICES = new Map([
  ['all', [0, 1, 2, 3, 4, 5, 6]],
  ['weekdays', [0, 1, 2, 3, 4]],
  ['weekends', [5, 6]],
]);

/** From one day to another, over Sunday if need be. */
export function weekdayRange(first: number, last: number): number[] {
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, at) => (first + at) % 7);
}

/** The days in "weekdays", "tue,wed,thu" or "mon-thu,sat". None where a word is no day. */
export function chosenWeekdays(choice: string): number[] {
  const dayOf = (word: string): number =>
    WEEKDAY_NAMES.findIndex((name) => word.length > 1 && name.toLowerCase().startsWith(word));
  const parts = choice.split(',').map((part) => {
    const text = part.trim().toLowerCase();
    const ends = text.split('-').map(dayOf);
    const isRange = ends.length <= 2 && !ends.includes(-1);
    return NAMED_CHOICES.get(text) ?? (isRange ? weekdayRange(ends[0], ends[1] ?? ends[0]) : []);
  });
  return parts.some((days) => days.length === 0) ? [] : [...new Set(parts.flat())];
}

export function weekdayChoice(days: number[]): string {
  const names = WEEKDAY_NAMES.filter((_, day) => days.includes(day));
  return names.length === 7 ? 'all' : names.map((name) => name.slice(0, 3).toLowerCase()).join();
}
