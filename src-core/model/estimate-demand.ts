/** Demand for a town with no orders: trips a day between stations, spread over the steps. */
import { clockMinutes } from './clock.ts';
import { HOURS_A_DAY, type GravityEstimate } from './demand-estimate.ts';
import { distanceMatrix, hasPosition } from './distance.ts';
import { badInput } from './errors.ts';
import { sum, TOLERANCE } from './numbers.ts';
import type { DayTime, DemandRow, Scenario } from './scenario.ts';

/** Beyond this many rows, trips are dealt out in equal parcels, so that a plan stays quick to find. */
export const MAX_ESTIMATED_ROWS = 20_000;

export const DEFAULT_TYPICAL_KM = 5;

/** A resident draws this many trips for each that a job draws: visits, shops and errands. */
const PULL_OF_A_RESIDENT = 0.25;
/** The share of trips that head away from home falls from this at the start to 1 − this at the end. */
const OUTBOUND_AT_START = 0.9;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Invented shapes of a day, by the hour from midnight. */
export const PROFILES = {
  commuting: {
    label: 'Two rush hours',
    weights: [1, 0, 0, 0, 0, 1, 4, 9, 10, 6, 4, 4, 5, 5, 5, 7, 9, 10, 8, 6, 4, 3, 2, 1],
  },
  errands: {
    label: 'Errands and leisure',
    weights: [1, 1, 0, 0, 0, 0, 1, 2, 4, 6, 7, 8, 8, 8, 8, 8, 8, 8, 7, 6, 5, 4, 3, 2],
  },
  even: { label: 'Even all day', weights: new Array<number>(HOURS_A_DAY).fill(1) },
};

/** The name of one of `PROFILES`, or a weight for each hour. */
export function readProfile(text: string): number[] {
  const preset = Object.entries(PROFILES).find(([name]) => name === text);
  if (preset) return preset[1].weights;
  // Between numbers that are set apart in another way, a comma is a decimal mark.
  const separator = /\d[\s;]/.test(text.trim()) ? /[\s;]+/ : /,\s*/;
  const weights = text
    .trim()
    .split(separator)
    .map((weight) => Number(weight.replace(',', '.')));
  const areAmounts = weights.every((weight) => weight >= 0 && weight <= 1e9);
  if (weights.length === HOURS_A_DAY && areAmounts) return weights;
  throw badInput(
    `A profile is ${HOURS_A_DAY} numbers from 0 up, one for each hour from midnight on, or one ` +
      `of these names: ${Object.keys(PROFILES).join(', ')}.`,
  );
}

/** Each step's share of a whole day's trips. */
function sharesOfDay({ start, stepMinutes, steps }: DayTime, profile: number[]): number[] {
  const weights = Array.from({ length: steps }, (_, step) => {
    const begins = (clockMinutes(start) + step * stepMinutes) / 60;
    const ends = begins + stepMinutes / 60;
    let weight = 0;
    for (let hour = Math.floor(begins); hour < ends; hour++) {
      weight += profile[hour % HOURS_A_DAY] * (Math.min(ends, hour + 1) - Math.max(begins, hour));
    }
    return weight;
  });
  if (sum(weights) === 0) throw badInput('The profile has no trips within the operating hours.');
  return weights.map((weight) => weight / sum(profile));
}

/** The trips of a pair, by step. */
type TripsByStep = (from: number, to: number) => number[];

/** Deals parcels to steps by a sequence that covers them evenly, whatever the pairs' sizes. */
function createDealer(parcel: number): (total: number, byStep: () => number[]) => number[] {
  let [owed, dealt] = [parcel / 2, 0];
  return (total, byStep) => {
    owed += total;
    if (owed < parcel) return [];
    const wanted = byStep();
    const given = wanted.map(() => 0);
    for (; owed >= parcel; owed -= parcel) {
      let left = ((++dealt * GOLDEN_RATIO) % 1) * total;
      const step = wanted.findIndex((trips) => (left -= trips) < 0);
      given[Math.max(step, 0)] += parcel;
    }
    return given;
  };
}

function demandRows(scenario: Scenario, daily: number[][], byStep: TripsByStep): DemandRow[] {
  const { stations, time } = scenario;
  const pairs = sum(daily.map((row) => row.filter((trips) => trips > 0).length));
  const fits = pairs * time.steps <= MAX_ESTIMATED_ROWS;
  const deal = createDealer(sum(daily.map(sum)) / MAX_ESTIMATED_ROWS);
  const rows: DemandRow[] = [];
  for (const [from, totals] of daily.entries()) {
    for (const [to, total] of totals.entries()) {
      if (total === 0) continue;
      const amounts = fits ? byStep(from, to) : deal(total, () => byStep(from, to));
      for (const [step, amount] of amounts.entries()) {
        if (amount < TOLERANCE) continue;
        const trips = Number(amount.toPrecision(6));
        rows.push({ from: stations[from].id, to: stations[to].id, step, trips });
      }
    }
  }
  return rows;
}

/** Round trips from a home station to another, as shares of all. */
function gravityShares(scenario: Scenario, typicalKm: number): number[][] {
  const { stations, distanceKm } = scenario;
  if (!distanceKm && !stations.every(hasPosition)) {
    throw badInput('Every station needs coordinates, or the scenario a table of distances.');
  }
  if (!stations.some(({ residents = 0 }) => residents > 0)) {
    throw badInput(
      'No station has residents. Residents and jobs are the last two columns of the table of stations.',
    );
  }
  const km = distanceMatrix(scenario);
  const weights = stations.map(({ residents = 0 }, home) =>
    stations.map((away, to) => {
      const length = to === home ? 0 : (km[home][to] + km[to][home]) / 2 / typicalKm;
      const pull = (away.jobs ?? 0) + PULL_OF_A_RESIDENT * (away.residents ?? 0);
      return residents * pull * length * Math.exp(-length);
    }),
  );
  const total = sum(weights.map(sum));
  if (total === 0) {
    throw badInput('Trips need residents at one station, and jobs or residents at another.');
  }
  return weights.map((row) => row.map((weight) => weight / total));
}

/** The gravity model of docs/maps.md. Whoever leaves home comes back, mostly later in the day. */
export function gravityDemand(scenario: Scenario, estimate: GravityEstimate): DemandRow[] {
  const { tripsPerDay, typicalKm, profile } = estimate;
  const tours = gravityShares(scenario, typicalKm);
  const ofDay = sharesOfDay(scenario.time, profile);
  const withinHours = sum(ofDay);
  const shares = ofDay.map((share) => share / withinHours);
  let gone = 0;
  const outbound = shares.map((share) => {
    gone += share;
    return OUTBOUND_AT_START - (2 * OUTBOUND_AT_START - 1) * (gone - share / 2);
  });
  const daily = tours.map((row, from) =>
    row.map((share, to) => (tripsPerDay * (share + tours[to][from])) / 2),
  );
  return demandRows(scenario, daily, (from, to) =>
    shares.map((share, step) => {
      const mix = outbound[step] * tours[from][to] + (1 - outbound[step]) * tours[to][from];
      return tripsPerDay * share * mix;
    }),
  );
}

/** A share of a whole day's `trips`, in station order. Those outside the hours are left out. */
export function matrixDemand(
  scenario: Scenario,
  trips: number[][],
  { share, profile }: { share: number; profile: number[] },
): DemandRow[] {
  const ofDay = sharesOfDay(scenario.time, profile);
  const factor = share * sum(ofDay);
  const daily = trips.map((row, from) => row.map((all, to) => (from === to ? 0 : all * factor)));
  return demandRows(scenario, daily, (from, to) =>
    ofDay.map((part) => part * share * trips[from][to]),
  );
}
