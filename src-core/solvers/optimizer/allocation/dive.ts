import type { Economics } from '../../../model/economics.ts';
import { clamp, zeros } from '../../../model/numbers.ts';
import type { AllocationLimits } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';
import { costsToOpen } from '../problem.ts';
import type { Relaxation } from '../relaxation/relaxation.ts';

const ROUNDS = 10;
/** A fraction above this rounds up. A missing space or car costs more than an idle one. */
const THRESHOLDS = { spaces: 0.3, cars: 0.4 };

/** An opening this close to 0 or 1 is decided. */
const DECIDED = 0.02;

/** Lets the relaxation adjust to the counts that were last fixed. */
type Advance = () => void;

/** How clearly a value rounds one way: 0 at the threshold, 1 at a whole number. */
function clarity(value: number, threshold: number): number {
  const fraction = value - Math.floor(value);
  return fraction > threshold ? (fraction - threshold) / (1 - threshold) : 1 - fraction / threshold;
}

/** Fixes one of the two counts at every station, the clearest first, solving again in between. */
export function fixInRounds(
  relaxation: Pick<Relaxation, 'limits' | 'allocation'>,
  field: keyof Allocation,
  advance: Advance,
  rounds = ROUNDS,
): void {
  const { limits } = relaxation;
  const [lower, upper] =
    field === 'spaces' ? [limits.minSpaces, limits.maxSpaces] : [limits.minCars, limits.maxCars];
  const threshold = THRESHOLDS[field];
  for (let roundsLeft = rounds; roundsLeft > 0; roundsLeft--) {
    advance();
    const values = relaxation.allocation()[field];
    const open = [...values.keys()].filter((station) => lower[station] < upper[station]);
    open.sort((a, b) => clarity(values[b], threshold) - clarity(values[a], threshold));
    // Later decisions are the closer ones, so each round takes a share of what is left.
    for (const station of open.slice(0, Math.ceil((2 * open.length) / (roundsLeft + 1)))) {
      const rounded = Math.floor(values[station] + 1 - threshold);
      const most = Math.floor(Math.min(upper[station], limits.maxSpaces[station]));
      lower[station] = upper[station] = clamp(rounded, lower[station], most);
    }
  }
}

/** Opens or closes every station that costs to open, the clearest first. */
function fixOpenings(relaxation: Relaxation, advance: Advance): void {
  const { limits, openings, problem } = relaxation;
  if (!openings) return;
  const costs = costsToOpen(problem);
  const doubt = (station: number): number =>
    Math.min(openings.open[station], 1 - openings.open[station]);
  const fix = (station: number): void => {
    if (openings.open[station] >= 0.5 && limits.maxSpaces[station] >= 1)
      limits.minSpaces[station] = 1;
    else limits.maxSpaces[station] = 0;
  };
  for (let roundsLeft = ROUNDS; roundsLeft > 0; roundsLeft--) {
    const free = [...costs.keys()].filter(
      (at) => costs[at] && limits.minSpaces[at] === 0 && limits.maxSpaces[at] > 0,
    );
    const doubtful = free.filter((station) => doubt(station) > DECIDED);
    if (doubtful.length === 0 || roundsLeft === 1) return free.forEach(fix);
    doubtful.sort((first, second) => doubt(first) - doubt(second));
    doubtful.slice(0, Math.ceil((2 * doubtful.length) / roundsLeft)).forEach(fix);
    advance();
  }
}

/** What the trips that begin or end at each station earn beyond the cars that they tie up. */
function surplusByStation({ days, problem }: Relaxation): number[] {
  const surplus = zeros(problem.slots.stationCount);
  for (const [index, day] of days.entries()) {
    for (const [row, { from, to }] of problem.days[index].entries()) {
      const earned = (day.arcs.flow[row] * day.reducedGain(row)) / days.length;
      surplus[from] += earned;
      if (to !== from) surplus[to] += earned;
    }
  }
  return surplus;
}

/** A sliver of a space can carry a whole station's trips, so its size says little of its worth. */
export function openWorthwhileStations(
  limits: AllocationLimits,
  { spaceCost }: Economics,
  spaces: ArrayLike<number>,
  surpluses: number[],
): void {
  for (const [station, surplus] of surpluses.entries()) {
    const roundingUp = (1 - spaces[station]) * spaceCost[station];
    if (limits.maxSpaces[station] >= 1 && surplus > roundingUp) {
      limits.minSpaces[station] = Math.max(limits.minSpaces[station], 1);
    }
  }
}

/**
 * Rounds a few stations at a time and lets the rest adjust, which matters where thin demand makes
 * most counts fractional. It leaves the relaxation's limits tightened: no bound may be drawn after.
 */
export function dive(relaxation: Relaxation, fixesCars: boolean, advance: Advance): Allocation {
  const { limits } = relaxation;
  fixOpenings(relaxation, advance);
  openWorthwhileStations(
    limits,
    relaxation.problem.economics,
    relaxation.spaces,
    surplusByStation(relaxation),
  );
  fixInRounds(relaxation, 'spaces', advance);
  if (fixesCars) fixInRounds(relaxation, 'cars', advance);
  const cars = fixesCars ? limits.minCars : relaxation.allocation().cars;
  return { spaces: [...limits.minSpaces], cars: [...cars] };
}
