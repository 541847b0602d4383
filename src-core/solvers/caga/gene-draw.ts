import { spacesCost } from '../../model/economics.ts';
import { clamp, mean, sum, TOLERANCE } from '../../model/numbers.ts';
import type { AllocationLimits } from '../../model/pins.ts';
import type { Random } from '../../model/random.ts';
import { fillZones, type Reluctance } from '../../model/zones.ts';
import type { Genes } from './chromosome.ts';
import type { DayWalk } from './day-walk.ts';
import { cellCount } from './timetable.ts';

/** A newcomer's size runs from nothing to this multiple of what would serve every trip. */
const LARGEST_SIZE = 1.25;
/** Where stations cost to open, a newcomer leaves up to this share of them closed. */
const MOST_CLOSED = 0.5;
/** Of the spaces above the least, what each cut keeps until a limit is met. */
const KEPT_BY_A_CUT = 0.9;

interface StationNeeds {
  cars: Float64Array;
  spaces: Float64Array;
}

/** What each station would need for the walk to serve every trip without relocating. */
function stationNeeds({ player: { network }, table }: DayWalk): StationNeeds {
  const { steps, stationCount } = network;
  const arrivals = new Float64Array(cellCount(network) + 1);
  const parked = new Float64Array(stationCount);
  const booked = new Float64Array(stationCount + 1);
  const cars = new Float64Array(stationCount);
  const mostBooked = new Float64Array(stationCount + 1);
  for (let step = 0; step < steps; step++) {
    parked.forEach((_, station) => (parked[station] += arrivals[step * stationCount + station]));
    for (let trip = table.stepStart[step]; trip < table.stepStart[step + 1]; trip++) {
      const [from, to, count] = [table.from[trip], table.parksAt[trip], table.limit[trip]];
      parked[from] -= count;
      booked[from] -= count;
      booked[to] += count;
      arrivals[table.arrivalCell[trip]] += count;
      cars[from] = Math.max(cars[from], -parked[from]);
      mostBooked[to] = Math.max(mostBooked[to], booked[to]);
    }
  }
  return { cars, spaces: cars.map((count, station) => count + mostBooked[station]) };
}

/** Cuts what lies above the minimums in proportion, so that the counts sum to at most `total`. */
function shrink(random: Random, counts: Int32Array, minimums: number[], total: number): void {
  const present = sum(counts);
  if (present <= total) return;
  const least = sum(minimums);
  const kept = Math.max(0, Math.floor(total + TOLERANCE) - least);
  const extra = present - least;
  if (extra === 0) return;
  // Remainders are carried from station to station, so that the total comes out exact.
  let carried = Math.floor(random() * extra);
  for (let station = 0; station < counts.length; station++) {
    carried += (counts[station] - minimums[station]) * kept;
    counts[station] = minimums[station] + Math.floor(carried / extra);
    carried %= extra;
  }
}

/** The random part of the construction. Whatever it draws keeps to the operator's limits. */
export class GeneDraw {
  private readonly walk: DayWalk;
  private readonly limits: AllocationLimits;
  private readonly random: Random;
  private readonly neededSpaces: Float64Array;
  /** The share of a station's spaces that its trips would like filled in the morning. */
  private readonly morningFill: Float64Array;

  constructor(walk: DayWalk, limits: AllocationLimits, random: Random) {
    const needs = stationNeeds(walk);
    this.walk = walk;
    this.limits = limits;
    this.random = random;
    this.neededSpaces = needs.spaces;
    this.morningFill = needs.cars.map((cars, station) => cars && cars / needs.spaces[station]);
  }

  /** One size for the whole network, and each station from half to one and a half times that. */
  drawSpaces(spaces: Int32Array): void {
    const { random, neededSpaces } = this;
    const { minSpaces, maxSpaces } = this.limits;
    const size = LARGEST_SIZE * random();
    for (let station = 0; station < spaces.length; station++) {
      const drawn = Math.floor(neededSpaces[station] * size * (0.5 + random()) + random());
      spaces[station] = clamp(drawn, minSpaces[station], maxSpaces[station]);
    }
    this.closeSome(spaces);
  }

  /** Draws the other genes for `genes.spaces`, which only a budget or a zone rule can still change. */
  drawRest(genes: Genes): void {
    const { random, morningFill, walk } = this;
    const { minCars, maxCars, maxFleet, dailyBudget } = this.limits;
    const { spaces, cars } = genes;
    const tilt = 0.5 * (random() - 0.5);
    for (let station = 0; station < spaces.length; station++) {
      const fill = morningFill[station] + tilt + 0.3 * (random() - 0.5);
      const most = Math.min(maxCars[station], spaces[station]);
      cars[station] = clamp(Math.round(spaces[station] * fill), minCars[station], most);
    }
    if (maxFleet < Infinity) shrink(random, cars, minCars, maxFleet);
    if (dailyBudget < Infinity) this.fitBudget(genes);
    if (dailyBudget < Infinity || this.limits.zones.length > 0) this.fitZonesAndRents(genes);

    const { carCost, spaceCost, relocationPerStep } = walk.player.economics;
    const dearestUse = carCost + mean(spaceCost) + relocationPerStep;
    genes.leastMargin = dearestUse * random() * random();
    genes.leastGain = walk.menu.bestGain * 1.25 * random();
  }

  /** The least that the pins allow, standing idle. */
  stayOut(genes: Genes): void {
    genes.spaces.set(this.limits.minSpaces);
    genes.cars.set(this.limits.minCars);
    genes.leastMargin = Infinity;
    genes.leastGain = Infinity;
  }

  private closeSome(spaces: Int32Array): void {
    const { random } = this;
    const { openCost } = this.walk.player.economics;
    if (!openCost.some((cost) => cost > 0)) return;
    const chance = MOST_CLOSED * random() * random();
    for (let station = 0; station < spaces.length; station++) {
      if (openCost[station] > 0 && random() < chance)
        spaces[station] = this.limits.minSpaces[station];
    }
  }

  /**
   * Adds the spaces that zone rules ask for, and cuts the rest until those fit the room and the
   * budget. Rents and opening costs, which do not fall in proportion, can also call for a cut.
   */
  private fitZonesAndRents({ spaces, cars }: Genes): void {
    const { limits, neededSpaces, random } = this;
    const { economics } = this.walk.player;
    const pinned = sum(limits.minSpaces);
    const leastSupplied: Reluctance = (station, held) =>
      held === 0 && economics.openCost[station] > 0
        ? Number.MAX_VALUE
        : held / (neededSpaces[station] + 1);
    for (;;) {
      const filled = fillZones(limits, spaces, leastSupplied);
      const cost = filled && sum(cars) * economics.carCost + spacesCost(economics, filled);
      if (filled && cost !== undefined && cost <= limits.dailyBudget + TOLERANCE)
        return spaces.set(filled);
      if (sum(spaces) === pinned) return cars.set(limits.minCars);
      shrink(
        random,
        spaces,
        limits.minSpaces,
        pinned + Math.floor(KEPT_BY_A_CUT * (sum(spaces) - pinned)),
      );
      cars.forEach((count, station) => (cars[station] = Math.min(count, spaces[station])));
    }
  }

  private fitBudget({ spaces, cars }: Genes): void {
    const { minSpaces, minCars, dailyBudget } = this.limits;
    const { economics } = this.walk.player;
    const { carCost } = economics;
    const cost = sum(cars) * carCost + spacesCost(economics, spaces);
    if (cost <= dailyBudget + TOLERANCE) return;

    const pinnedSpaces = sum(minSpaces);
    const pinnedCost = sum(minCars) * carCost + spacesCost(economics, minSpaces);
    const share = Math.max(0, dailyBudget - pinnedCost) / (cost - pinnedCost);
    shrink(this.random, spaces, minSpaces, pinnedSpaces + share * (sum(spaces) - pinnedSpaces));
    for (let station = 0; station < cars.length; station++) {
      cars[station] = Math.min(cars[station], spaces[station]);
    }
    if (carCost === 0) return;
    shrink(this.random, cars, minCars, (dailyBudget - spacesCost(economics, spaces)) / carCost);
  }
}
