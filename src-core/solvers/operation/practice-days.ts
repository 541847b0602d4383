import { createRandom, deriveSeed, type Random } from '../../model/random.ts';
import { DEFAULT_RANDOM_DAYS } from '../../model/replay/replay.ts';
import { totalTrips, type ObservedDay } from '../../model/scenario.ts';
import type { Traveller } from '../../model/simulation.ts';
import { mean } from '../../model/numbers.ts';
import { PARAMETERS } from './parameters.ts';
import { Timeline } from './timeline.ts';
import type { Town } from './town.ts';
import { drawnDays, inBookingOrder, shiftWithinDay, travellersOf } from './travellers.ts';

const MOST_KEPT_MOMENTS = 400_000;
const FEWEST_KEPT_DAYS = 8;

/** About normal, with a spread of 1. */
function bell(random: Random): number {
  return 2 * (random() + random() + random() - 1.5);
}

/**
 * As many days as are wanted, to learn and to search on. A plan fitted to the observed days
 * themselves learns their accidents, and independent draws lose the pairs of outward and return
 * trips. So each is an observed day, with its times shifted a little and a part of it redrawn.
 */
export class PracticeDays {
  readonly tripsADay: number;
  /** How many days the knowledge of demand rests on. */
  readonly evidence: number;
  private readonly town: Town;
  private readonly seed: number;
  private readonly observed: Traveller[][];
  private readonly pool: Traveller[];
  private readonly made: Timeline[] = [];
  private readonly capacity: number;

  /** Without `history`, days are drawn from the scenario's demand. */
  constructor(town: Town, history: ObservedDay[], seed: number) {
    this.town = town;
    this.seed = seed;
    this.observed = history.map((day) => travellersOf(town, day, seed));
    this.pool = this.observed.flat();
    this.tripsADay =
      history.length > 0
        ? mean(this.observed.map((day) => day.length))
        : totalTrips(town.scenario.demand);
    this.evidence = history.length || DEFAULT_RANDOM_DAYS;
    this.capacity = Math.max(
      FEWEST_KEPT_DAYS,
      Math.floor(MOST_KEPT_MOMENTS / (this.tripsADay + town.ticks)),
    );
  }

  /** After as many as fit in memory, the days repeat. */
  day(index: number): Timeline {
    const slot = index % this.capacity;
    this.made[slot] ??= new Timeline(
      this.town,
      this.observed.length > 0 ? this.varied(slot) : this.drawn(slot),
    );
    return this.made[slot];
  }

  private drawn(index: number): Traveller[] {
    const seed = deriveSeed(this.seed, index);
    return travellersOf(this.town, drawnDays(this.town, seed, 1)[0], seed);
  }

  private varied(index: number): Traveller[] {
    const random = createRandom(deriveSeed(this.seed, index));
    const day = this.observed[index % this.observed.length].map((own) => {
      const isRedrawn = random() < PARAMETERS.redrawn;
      const { from, to, at, minutes, km, accepts } = isRedrawn ? this.redraw(random) : own;
      const shift = bell(random) * (isRedrawn ? PARAMETERS.redrawnShift : PARAMETERS.keptShift);
      return {
        from,
        to,
        at: shiftWithinDay(this.town, at, shift),
        minutes,
        km,
        accepts,
        draw: random(),
      };
    });
    return inBookingOrder(day);
  }

  /** Any observed trip, at times at the hour of another: a few days show a station's hours badly. */
  private redraw(random: Random): Traveller {
    const pick = (): Traveller => this.pool[Math.floor(random() * this.pool.length)];
    const trip = pick();
    return random() < PARAMETERS.rehoured ? { ...trip, at: pick().at } : trip;
  }
}
