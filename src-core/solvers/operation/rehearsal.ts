import { allocationCost } from '../../model/economics.ts';
import { clamp, mean } from '../../model/numbers.ts';
import type { Allocation, Plan } from '../../model/result.ts';
import { Day } from './day.ts';
import { Dispatcher } from './dispatcher.ts';
import { Lesson } from './lesson.ts';
import { QuickNight } from './night.ts';
import { PARAMETERS } from './parameters.ts';
import type { PracticeDays } from './practice-days.ts';
import type { Town } from './town.ts';

const MOST_LESSON_DAYS = 40;
const FEWEST_TRIAL_DAYS = 2;
const MOST_TRIAL_DAYS = 100;

/** What it takes to run an operator's day. */
export type Setup = Pick<Plan, 'spaces' | 'cars' | 'dispatchRule'>;

export interface Takings {
  profit: number;
  served: number;
  demand: number;
}

/** In bookings. The dispatcher's look at a station costs about a quarter of one. */
export function workOfADay({ stationCount, ticks }: Town, trips: number): number {
  return trips + (stationCount * ticks) / 4;
}

/** How much more searching than usual a town of this size takes. */
export function effortFor({ stationCount }: Town): number {
  return Math.sqrt(Math.max(1, stationCount / PARAMETERS.usualStations));
}

/** All operators with their dispatchers, on practice days. */
export class Rehearsal {
  readonly town: Town;
  readonly practice: PracticeDays;
  readonly dispatchers: Dispatcher[];
  readonly allocations: Allocation[];
  private readonly day: Day;
  private readonly night: QuickNight;

  constructor(town: Town, practice: PracticeDays, plans: Setup[]) {
    this.town = town;
    this.practice = practice;
    this.allocations = plans.map(({ spaces, cars }) => ({ spaces, cars }));
    this.day = new Day(town);
    this.night = new QuickNight(town);
    this.dispatchers = plans.map((plan, operator) => {
      const dispatcher = new Dispatcher(town, operator);
      const { minutes } = practice.day(0);
      dispatcher.rentedWeight = clamp(
        (PARAMETERS.soonShare * mean(dispatcher.delays)) / (mean(Array.from(minutes)) || 1),
        0,
        1,
      );
      dispatcher.rule = plan.dispatchRule ?? dispatcher.rule;
      dispatcher.prepare(plan);
      return dispatcher;
    });
  }

  /** So many days take about this much work, counted in bookings. */
  private daysFor(work: number, fewest: number, most: number): number {
    return clamp(Math.round(work / workOfADay(this.town, this.practice.tripsADay)), fewest, most);
  }

  allocate(operator: number, allocation: Allocation): void {
    this.allocations[operator] = allocation;
    this.dispatchers[operator].prepare(allocation);
  }

  setups(): Setup[] {
    return this.allocations.map((allocation, operator) => ({
      ...allocation,
      dispatchRule: this.dispatchers[operator].rule,
    }));
  }

  /** Teaches new dispatchers. The same town, days and plans always give the same ones. */
  train(): this {
    for (let round = 0; round < PARAMETERS.learningRounds; round++) {
      for (const operator of this.dispatchers.keys()) this.learn(operator);
    }
    return this;
  }

  /** One round of watching practice days, and of working the tables out again. */
  learn(operator: number): void {
    const { town, practice, day, night, allocations } = this;
    const dispatcher = this.dispatchers[operator];
    const { experience } = dispatcher;
    experience.beginRound();
    for (let left = this.daysFor(PARAMETERS.lessonWork, 1, MOST_LESSON_DAYS); left > 0; left--) {
      const timeline = practice.day(experience.daysWatched);
      day.run(
        timeline,
        allocations,
        this.dispatchers,
        new Lesson(town, timeline, day.fleets, operator, dispatcher),
      );
      const nightCost = night.cost(
        operator,
        day.fleets[operator].parked,
        allocations[operator].cars,
      );
      experience.endDay(night.moves, nightCost);
    }
    experience.conclude(practice.evidence);
    dispatcher.tables.forget();
    dispatcher.prepare(allocations[operator]);
  }

  /** What an operator earns on a run of practice days. */
  sample(operator: number, first = 0, count = this.trialDays()): Takings[] {
    return Array.from({ length: count }, (_, day) => this.play(operator, first + day));
  }

  trialDays(): number {
    return this.daysFor(
      PARAMETERS.trialWork * effortFor(this.town),
      FEWEST_TRIAL_DAYS,
      MOST_TRIAL_DAYS,
    );
  }

  /** What an operator earns on one practice day. */
  play(operator: number, index: number): Takings {
    const { day, allocations } = this;
    const timeline = this.practice.day(index);
    const allocation = allocations[operator];
    day.run(timeline, allocations, this.dispatchers);
    const costs =
      this.night.cost(operator, day.fleets[operator].parked, allocation.cars) +
      allocationCost(this.town.operators[operator].economics, allocation);
    return {
      profit: day.earned[operator] - costs,
      served: day.served[operator],
      demand: timeline.bookings,
    };
  }
}
