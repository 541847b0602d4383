import type { Position } from '../../model/distance.ts';
import { parseNumber } from './numbers.ts';

const WITH_HEMISPHERE =
  /^([NSEW])? ?([\d.,]+) ?°? ?(?:([\d.,]+) ?['′] ?(?:([\d.,]+) ?(?:"|″|'') ?)?)?([NSEW])?$/i;
const DECIMALS = /-?\d+[.,]\d+/g;
const LONGITUDE_FIRST = /point|coordinates/i;

/** Decimal degrees, also from 59°55'09"N; NaN where the text is neither. */
export function parseDegrees(text: string): number {
  if (text === '') return NaN;
  const plain = Number(text);
  if (!Number.isNaN(plain)) return plain;
  const parts = WITH_HEMISPHERE.exec(text);
  if (!parts) return parseNumber(text.replace('°', ''));
  const [, before, degrees, minutes = '0', seconds = '0', after] = parts;
  const size = parseNumber(degrees) + parseNumber(minutes) / 60 + parseNumber(seconds) / 3600;
  return /[SW]/i.test(before ?? after ?? '') ? -size : size;
}

/** Both coordinates from one cell: "lat, lon", or longitude first as in WKT and GeoJSON. */
export function parsePoint(text: string): Position | undefined {
  const numbers = text.match(DECIMALS)?.map((number) => parseNumber(number));
  if (numbers?.length !== 2) return undefined;
  const [first, second] = numbers;
  return LONGITUDE_FIRST.test(text) ? { lat: second, lon: first } : { lat: first, lon: second };
}

/** Exports write zeros where they have no position. */
export function toPosition(lat: number, lon: number): Position | undefined {
  if (!Number.isFinite(lat) || !Number.isFinite(lon) || (lat === 0 && lon === 0)) return undefined;
  return { lat, lon };
}

export function isOnEarth({ lat, lon }: Position): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
}

export function swapped({ lat, lon }: Position): Position {
  return { lat: lon, lon: lat };
}
