import type { Trip } from './network.ts';
import type { Tariff } from './scenario.ts';

/** What a trip is billed for. */
export type Rental = Pick<Trip, 'km' | 'hours'>;

/** Keeps a rental of exactly two billing units from becoming three through rounding. */
const ROUNDING_SLACK = 1e-9;

function billedHours({ billingMinutes }: Tariff, hours: number): number {
  if (billingMinutes === undefined) return hours;
  const units = Math.max(0, Math.ceil((hours * 60) / billingMinutes - ROUNDING_SLACK));
  return (units * billingMinutes) / 60;
}

/** Charges each period, whole or begun, by itself and at most `cap`. */
function capped(
  hours: number,
  period: number,
  cap: number | undefined,
  charge: (hours: number) => number,
): number {
  if (cap === undefined) return charge(hours);
  const periods = Math.floor(hours / period);
  return periods * Math.min(cap, charge(period)) + Math.min(cap, charge(hours - periods * period));
}

function timeCharge({ pricePerHour, hourCap, dayCap }: Tariff, hours: number): number {
  const proRata = (part: number): number => pricePerHour * part;
  return capped(hours, 24, dayCap, (day) => capped(day, 1, hourCap, proRata));
}

/** Equation 4, with fees, billing units and caps. */
export function fareUnder(tariff: Tariff, { km, hours }: Rental): number {
  const { unlockFee = 0, minimumFare = 0, pricePerKm } = tariff;
  const time = timeCharge(tariff, billedHours(tariff, hours));
  return Math.max(minimumFare, unlockFee + pricePerKm * km + time);
}
