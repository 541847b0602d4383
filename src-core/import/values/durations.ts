import type { DurationUnit } from '../../model/import/options.ts';
import { parseNumber } from './numbers.ts';

export const MINUTES_PER: Record<DurationUnit, number> = {
  milliseconds: 1 / 60_000,
  seconds: 1 / 60,
  minutes: 1,
  hours: 60,
};

const CLOCK_FORM = /^(?:(\d+)(?: days?,? |\.))?(\d+):(\d\d):(\d\d(?:[.,]\d+)?)$/i;
const AMOUNT_AND_UNIT = /(\d+(?:[.,]\d+)?) ?(\p{L}+?)(?:T(?=\d)|(?!\p{L}))[., ]*/gu;

const UNIT_WORDS: [pattern: RegExp, minutes: number][] = [
  [/^(d|days?|tage?|j|jours?|d[ií]as?|天)$/i, 1440],
  [/^(h|hrs?|hours?|std|stunden?|heures?|horas?|小时|时)$/i, 60],
  [/^ms$/i, MINUTES_PER.milliseconds],
  [/^(m|mn|min\p{L}*|分钟?)$/iu, 1],
  [/^(s|se[ckg]\p{L}*|秒)$/iu, MINUTES_PER.seconds],
];

/** Minutes of a duration that names its own units: 0:14:30, "14m 30s", PT14M30S. Else NaN. */
export function spelledMinutes(text: string): number {
  const clock = CLOCK_FORM.exec(text);
  if (clock) {
    const [days, hours, minutes, seconds] = clock.slice(1).map((part) => parseNumber(part ?? '0'));
    return days * 1440 + hours * 60 + minutes + seconds / 60;
  }
  let minutes = 0;
  const rest = text.replace(/^PT?(?=\d)/, '').replace(AMOUNT_AND_UNIT, (_, amount, word) => {
    minutes += parseNumber(amount) * (UNIT_WORDS.find(([unit]) => unit.test(word))?.[1] ?? NaN);
    return '';
  });
  return rest === '' && text !== '' ? minutes : NaN;
}

/** "14:30" as 14.5, which is in hours or in minutes. NaN for any other form. */
export function sixtieths(text: string): number {
  const parts = /^(\d+):([0-5]\d(?:\.\d+)?)$/.exec(text);
  return parts ? Number(parts[1]) + Number(parts[2]) / 60 : NaN;
}
