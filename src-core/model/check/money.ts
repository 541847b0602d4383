/** The checker's own arithmetic, straight from the scenario's fields: no solver shares it. */
import type { PlannedDay } from '../ledger.ts';
import { drivingSteps, indexOfStation, type Network, type Trip } from '../network.ts';
import { sum, TOLERANCE } from '../numbers.ts';
import type { Allocation } from '../result.ts';
import type { Operator, Scenario, Tariff } from '../scenario.ts';

/** The charge for time within one period of 24 hours. */
function chargeWithinDay(
  { pricePerHour, hourCap = Infinity, dayCap = Infinity }: Tariff,
  hours: number,
): number {
  let charge = 0;
  for (let left = hours; left > 0; left--) {
    charge += Math.min(pricePerHour * Math.min(left, 1), hourCap);
  }
  return Math.min(charge, dayCap);
}

export function fareOf(tariff: Tariff, km: number, hours: number): number {
  const { unlockFee = 0, minimumFare = 0, billingMinutes: unit } = tariff;
  const billed = unit ? (Math.ceil((hours * 60) / unit - 1e-9) * unit) / 60 : hours;
  const wholeDays = Math.trunc(billed / 24);
  const time =
    (wholeDays > 0 ? wholeDays * chargeWithinDay(tariff, 24) : 0) +
    chargeWithinDay(tariff, billed - 24 * wholeDays);
  return Math.max(minimumFare, unlockFee + tariff.pricePerKm * km + time);
}

/** How many of a row's travellers will pay a fare. */
export function willingToPay(
  { priceResponse }: Scenario,
  trip: Pick<Trip, 'demand' | 'km' | 'hours'>,
  fare: number,
): number {
  const today = priceResponse ? fareOf(priceResponse.today, trip.km, trip.hours) : 0;
  if (!priceResponse || today === 0) return trip.demand;
  return trip.demand * Math.exp((priceResponse.elasticity * (today - fare)) / today);
}

/** What it costs to have a car out, with a traveller or without. */
export function drivingCost(operator: Operator, km: number, hours: number): number {
  return operator.fuelPerHour * hours + (operator.costPerKm ?? 0) * km;
}

/** What the cars, spaces, rents and open stations cost in a day. */
export function holdingCost(
  { stations }: Scenario,
  operator: Operator,
  { spaces, cars }: Allocation,
): number {
  const charges = stations.map(({ rentPerDay = 0, openPerDay = 0 }, index) =>
    spaces[index] > TOLERANCE ? openPerDay + rentPerDay * spaces[index] : 0,
  );
  return sum(cars) * operator.carPerDay + sum(spaces) * operator.spacePerDay + sum(charges);
}

/** Fares, less the cost of driving and of relocations. */
export function dayEarnings(network: Network, operator: Operator, day: PlannedDay): number {
  const margins = day.trips.map(
    ({ km, hours }, row) =>
      day.served[row] * (fareOf(operator, km, hours) - drivingCost(operator, km, hours)),
  );
  const relocations = day.relocations.map(({ step, count, ...ends }) => {
    const from = indexOfStation(network, ends.from);
    const to = indexOfStation(network, ends.to);
    const hours = drivingSteps(network, from, to, step) * network.stepHours;
    const driving = drivingCost(operator, network.km[from][to], hours);
    return count * (operator.relocationPerHour * hours + driving);
  });
  return sum(margins) - sum(relocations);
}
