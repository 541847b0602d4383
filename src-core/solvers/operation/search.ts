import type { Economics } from '../../model/economics.ts';
import { mean, standardDeviation, sum, TOLERANCE } from '../../model/numbers.ts';
import { meetsTotalLimits, meetsZoneRules, type AllocationLimits } from '../../model/pins.ts';
import type { Allocation } from '../../model/result.ts';
import { fillZones } from '../../model/zones.ts';
import { applyMoves, type Move as Change } from '../optimizer/allocation/moves.ts';
import { PARAMETERS } from './parameters.ts';
import type { Rehearsal } from './rehearsal.ts';

/** One way to change a station, given its spaces and cars. */
type Step = (spaces: number, cars: number) => Omit<Change, 'station'> | undefined;

const stride = (count: number): number => Math.max(1, Math.floor(count * PARAMETERS.strideShare));

const FEWER_CARS: Step = (_, cars) => ({ spaces: 0, cars: -stride(cars) });
const FEWER_SPACES: Step = (spaces) => ({ spaces: -stride(spaces), cars: 0 });
const FEWER_OF_BOTH: Step = (_, cars) => ({ spaces: -stride(cars), cars: -stride(cars) });

const STEPS: Step[] = [
  (spaces) => (spaces > 0 ? { spaces: stride(spaces), cars: 0 } : undefined),
  (_, cars) => ({ spaces: stride(cars), cars: stride(cars) }),
  FEWER_CARS,
  FEWER_SPACES,
  (_, cars) => ({ spaces: 0, cars: stride(cars) }),
  FEWER_OF_BOTH,
  // A station may pay only at some size, or not at all.
  (spaces) => (spaces === 0 ? { spaces: 2, cars: 1 } : undefined),
  (spaces, cars) => (spaces > 0 ? { spaces: -spaces, cars: -cars } : undefined),
];

/** The dispatcher's caution is tried this much higher and lower. */
const CAUTION_STEP = 1.15;
const MOST_CAUTION_STEPS = 6;
const FEWEST_RACED_DAYS = 4;

interface Proposal extends Change {
  /** What the station's table expects it to gain. */
  promise: number;
}

/**
 * Improves one operator's spaces and cars while its rivals' stay as they are. The dispatcher's tables
 * rank the stations for each kind of step. The simulation decides how far down a ranking to go, since
 * one station's gain is lost in the noise of a day, and the gain of several together is not.
 */
export class Search {
  private readonly rehearsal: Rehearsal;
  private readonly operator: number;
  private readonly limits: AllocationLimits;
  private readonly shouldStop: () => boolean;
  private readonly batchSizes: number[];
  private firstDay = 0;
  private fewest = { spaces: 0, cars: 0 };
  /** The present allocation's, on each of this sweep's days. */
  private scores: number[] = [];
  private readonly worths = new Map<string, number>();

  constructor(
    rehearsal: Rehearsal,
    operator: number,
    limits: AllocationLimits,
    shouldStop: () => boolean,
  ) {
    this.rehearsal = rehearsal;
    this.operator = operator;
    this.limits = limits;
    this.shouldStop = shouldStop;
    this.batchSizes = STEPS.map(() => Math.ceil(rehearsal.town.stationCount / 2));
  }

  /** Tries every kind of step, on days that no earlier sweep was fitted to. */
  sweep(): void {
    if (this.shouldStop()) return;
    this.relearn();
    const least = (counts: number[]): number => Math.floor(PARAMETERS.leastKept * sum(counts));
    this.fewest = { spaces: least(this.allocation.spaces), cars: least(this.allocation.cars) };
    this.firstDay += this.scores.length;
    this.scores = Array.from({ length: this.rehearsal.trialDays() }, (_, day) => this.score(day));
    for (const kind of STEPS.keys()) this.pursue(kind);
  }

  /** The mean of the last sweep's days; not a number before the first. */
  get standing(): number {
    return mean(this.scores);
  }

  /** After a sweep: makes the dispatcher more careful, or else bolder, for as long as that gains. */
  tuneCaution(): void {
    for (const factor of [CAUTION_STEP, 1 / CAUTION_STEP]) {
      let steps = 0;
      while (steps < MOST_CAUTION_STEPS && !this.shouldStop() && this.tryCaution(factor)) steps++;
      if (steps > 0) return;
    }
  }

  private tryCaution(factor: number): boolean {
    const dispatcher = this.rehearsal.dispatchers[this.operator];
    const { rule } = dispatcher;
    dispatcher.rule = { ...rule, caution: rule.caution * factor };
    this.relearn();
    const scores = this.race();
    if (scores) this.scores = scores;
    else dispatcher.rule = rule;
    return scores !== undefined;
  }

  private relearn(): void {
    this.rehearsal.learn(this.operator);
    this.worths.clear();
  }

  private get economics(): Economics {
    return this.rehearsal.town.operators[this.operator].economics;
  }

  private get allocation(): Allocation {
    return this.rehearsal.allocations[this.operator];
  }

  private pursue(kind: number): void {
    if (this.shouldStop()) return;
    let size = this.batchSizes[kind];
    let ranked = this.rank(STEPS[kind]);
    let failures = 0;
    for (let tries = 0; tries < PARAMETERS.mostTries && failures < PARAMETERS.patience; tries++) {
      if (this.shouldStop() || ranked.length === 0) break;
      const promising = ranked.filter(({ promise }) => promise > 0).length;
      size = Math.min(
        size,
        Math.max(promising, Math.ceil(ranked.length * PARAMETERS.doubtedShare)),
      );
      if (this.attempt(ranked.slice(0, size))) {
        size = Math.ceil(1.5 * size);
        ranked = this.rank(STEPS[kind]);
        continue;
      }
      failures++;
      if (size === 1) ranked.shift();
      size = Math.ceil(size / 3);
    }
    this.batchSizes[kind] = 2 * size;
  }

  private rank(step: Step): Proposal[] {
    const { spaces, cars } = this.allocation;
    const proposals = spaces.flatMap((_, station) => {
      const change = step(spaces[station], cars[station]);
      if (!change) return [];
      const after = [spaces[station] + change.spaces, cars[station] + change.cars] as const;
      if (!this.isAllowed(station, ...after)) return [];
      const promise =
        this.worth(station, ...after) - this.worth(station, spaces[station], cars[station]);
      return { station, ...change, promise };
    });
    return proposals.sort((first, second) => second.promise - first.promise);
  }

  private isAllowed(station: number, spaces: number, cars: number): boolean {
    const { minSpaces, maxSpaces, minCars, maxCars } = this.limits;
    const fitsSpaces = spaces >= minSpaces[station] && spaces <= maxSpaces[station];
    return fitsSpaces && cars >= minCars[station] && cars <= Math.min(spaces, maxCars[station]);
  }

  private worth(station: number, spaces: number, cars: number): number {
    const key = `${station} ${spaces} ${cars}`;
    let worth = this.worths.get(key);
    if (worth === undefined) {
      const { carCost, spaceCost, openCost } = this.economics;
      const cost =
        carCost * cars + spaceCost[station] * spaces + (spaces > 0 ? openCost[station] : 0);
      worth = this.rehearsal.dispatchers[this.operator].worthOf(station, spaces, cars) - cost;
      this.worths.set(key, worth);
    }
    return worth;
  }

  /** Makes these changes if the simulation finds that they gain. */
  private attempt(changes: Proposal[]): boolean {
    const { rehearsal, operator, allocation } = this;
    const changed = this.withinTotalLimits(changes);
    if (!changed) return false;
    if (sum(changed.spaces) < this.fewest.spaces || sum(changed.cars) < this.fewest.cars)
      return false;
    rehearsal.allocate(operator, changed);
    const scores = this.race();
    if (scores) this.scores = scores;
    else rehearsal.allocate(operator, allocation);
    return scores !== undefined;
  }

  /** Where a fleet limit, a budget or a zone rule binds, the best steps elsewhere make up for these. */
  private withinTotalLimits(changes: Proposal[]): Allocation | undefined {
    const { limits, economics } = this;
    let changed = this.withZonesFilled(applyMoves(this.allocation, changes));
    if (!changed || meetsTotalLimits(limits, economics, changed)) return changed;

    const savings = [FEWER_CARS, FEWER_SPACES, FEWER_OF_BOTH].flatMap((step) => this.rank(step));
    const touched = new Set(changes.map(({ station }) => station));
    for (const saving of savings.sort((first, second) => second.promise - first.promise)) {
      const isFleetOver: boolean = sum(changed.cars) > limits.maxFleet;
      if (touched.has(saving.station) || (isFleetOver && saving.cars === 0)) continue;
      const smaller: Allocation = applyMoves(changed, [saving]);
      if (!meetsZoneRules(limits, smaller.spaces)) continue;
      touched.add(saving.station);
      changed = smaller;
      if (meetsTotalLimits(limits, economics, changed)) return changed;
    }
    return undefined;
  }

  private withZonesFilled({ spaces, cars }: Allocation): Allocation | undefined {
    const filled = fillZones(
      this.limits,
      spaces,
      (station, held) =>
        this.worth(station, held, cars[station]) - this.worth(station, held + 1, cars[station]),
    );
    return filled && { spaces: filled, cars };
  }

  /** The new scores if they are better. A clear loser is given up early. */
  private race(): number[] | undefined {
    const scores: number[] = [];
    const gains: number[] = [];
    for (const [day, before] of this.scores.entries()) {
      if (this.shouldStop()) return undefined;
      scores.push(this.score(day));
      gains.push(scores[day] - before);
      if (gains.length < Math.max(FEWEST_RACED_DAYS, this.scores.length / 4)) continue;
      if (mean(gains) < -standardDeviation(gains) / Math.sqrt(gains.length)) return undefined;
    }
    return mean(gains) > TOLERANCE ? scores : undefined;
  }

  private score(day: number): number {
    const { profit, served } = this.rehearsal.play(this.operator, this.firstDay + day);
    return profit + served * this.rehearsal.dispatchers[this.operator].rule.tripBonus;
  }
}
