import { mean } from '../../model/numbers.ts';
import type { Allocation, DispatchRule } from '../../model/result.ts';
import { valueStation, type Site } from './car-values.ts';
import type { Dispatch } from './day.ts';
import { Experience } from './experience.ts';
import type { Fleet } from './fleet.ts';
import { PARAMETERS } from './parameters.ts';
import type { Town } from './town.ts';
import { ValueTables } from './value-tables.ts';

/** A typical move comes from one of this many nearest stations. */
const NEIGHBOURS = 8;
/** Less than this is rounding, and no reason for a move. */
const LEAST_GAIN = 1e-3;

/** Moves a car wherever it is worth more than where it stands, by more than the move costs. */
export class Dispatcher implements Dispatch {
  readonly experience: Experience;
  readonly tables: ValueTables;
  rule: DispatchRule = { caution: PARAMETERS.caution, tripBonus: 0 };
  /** How much of a rented car counts at its destination: less where rentals outlast a move. */
  rentedWeight = 1;
  /** By station, as of the last look: the worth of bringing a car, and the loss in taking one. */
  readonly bringing: Float64Array;
  readonly taking: Float64Array;
  /** By station: the minutes from ordering a car for it until the car has come. */
  readonly delays: number[];
  private readonly town: Town;
  private readonly operator: number;
  private readonly typicalKm: number[];
  private readonly costPerKm: Float64Array;
  private readonly costOfLead: number;
  private readonly wanting: Int32Array;
  private readonly source: Int32Array;
  private readonly gain: Float64Array;

  constructor(town: Town, operator: number) {
    const { stationCount, ticks, km, nearest } = town;
    this.town = town;
    this.operator = operator;
    this.experience = new Experience(town);
    this.tables = new ValueTables(this.experience, stationCount);
    this.bringing = new Float64Array(stationCount);
    this.taking = new Float64Array(stationCount);
    this.wanting = new Int32Array(stationCount);
    this.source = new Int32Array(stationCount);
    this.gain = new Float64Array(stationCount);
    this.typicalKm = nearest.map(
      (others, to) => mean(Array.from(others.subarray(0, NEIGHBOURS), (from) => km[from][to])) || 0,
    );
    const minutes = Array.from({ length: ticks }, (_, tick) => tick * PARAMETERS.tickMinutes);
    const speed = mean(minutes.map((minute) => town.speedAt(minute)));
    this.delays = this.typicalKm.map(
      (drive) => town.operators[operator].leadMinutes + (60 * drive) / speed,
    );
    this.costOfLead = town.moveCost(operator, 0, 0);
    this.costPerKm = Float64Array.from(
      minutes,
      (minute) => town.moveCost(operator, 1, minute) - this.costOfLead,
    );
  }

  prepare({ spaces, cars }: Allocation): void {
    this.tables.update(spaces, cars, (station) =>
      this.site(station, spaces[station], cars[station]),
    );
  }

  /** What a station would add to a day with these spaces and cars, by its table. */
  worthOf(station: number, spaces: number, cars: number): number {
    return valueStation(this.experience, this.site(station, spaces, cars));
  }

  /** What one more car is worth at a station that has a free space. */
  valueOfAdding(fleet: Fleet, station: number, tick: number): number {
    return this.tables.hold[this.entry(fleet, station, tick)];
  }

  /** What the last car is worth at a station that has one parked. */
  valueOfKeeping(fleet: Fleet, station: number, tick: number): number {
    return this.tables.hold[this.entry(fleet, station, tick) - 1];
  }

  costOfMove(km: number, tick: number): number {
    return this.costOfLead + this.costPerKm[tick] * km;
  }

  hasFreeDriver(fleet: Fleet): boolean {
    return fleet.busyDrivers < this.town.operators[this.operator].maxDrivers;
  }

  dispatch(fleet: Fleet, tick: number, order: (from: number, to: number) => void): void {
    if (!this.hasFreeDriver(fleet)) return;
    const { bringing, taking, wanting, source, gain } = this;
    let cheapest = Infinity;
    for (let station = 0; station < taking.length; station++) {
      this.look(fleet, station, tick);
      if (taking[station] < cheapest) cheapest = taking[station];
    }
    const leastPrice = cheapest + this.rule.caution * this.costOfLead;
    let wantingCount = 0;
    for (let station = 0; station < taking.length; station++) {
      if (bringing[station] > leastPrice && this.findSource(station, tick, cheapest)) {
        wanting[wantingCount++] = station;
      }
    }

    while (wantingCount > 0 && this.hasFreeDriver(fleet)) {
      let to = wanting[0];
      for (let index = 1; index < wantingCount; index++) {
        if (gain[wanting[index]] > gain[to]) to = wanting[index];
      }
      const from = source[to];
      order(from, to);
      this.look(fleet, from, tick);
      this.look(fleet, to, tick);
      // No station both gives and gets in one tick.
      bringing[from] = -Infinity;
      taking[to] = Infinity;
      for (let index = wantingCount - 1; index >= 0; index--) {
        const station = wanting[index];
        const isStale =
          station === to || station === from || source[station] === from || source[station] === to;
        if (isStale && !this.findSource(station, tick, cheapest))
          wanting[index] = wanting[--wantingCount];
      }
    }
  }

  /** Notes what bringing and taking a car are worth at a station now. */
  look(fleet: Fleet, station: number, tick: number): void {
    const entry = this.entry(fleet, station, tick);
    this.bringing[station] = fleet.free[station] > 0 ? this.tables.bring[entry] : -Infinity;
    this.taking[station] = fleet.parked[station] > 0 ? this.tables.take[entry] : Infinity;
  }

  private entry(fleet: Fleet, station: number, tick: number): number {
    const start = tick * this.tables.width + this.tables.offset[station];
    const rented = fleet.rentedTo[station];
    const certain = fleet.parked[station] + fleet.movingTo[station];
    if (rented === 0 || this.rentedWeight === 1) return start + certain + rented;
    // The spaces that far-off cars have reserved are shared out, so that full is full and empty is empty.
    const cars = certain + this.rentedWeight * rented;
    const room = fleet.free[station] + fleet.leaving[station];
    return start + Math.round(((certain + rented + room) * cars) / (cars + room));
  }

  /** Whether a move to this station pays. If so, it notes the best one. */
  private findSource(to: number, tick: number, cheapest: number): boolean {
    const { taking, rule } = this;
    const others = this.town.nearest[to];
    const km = this.town.nearestKm[to];
    const worth = this.bringing[to] - rule.caution * this.costOfLead;
    const perKm = rule.caution * this.costPerKm[tick];
    let best = LEAST_GAIN;
    for (let rank = 0; rank < others.length; rank++) {
      const offer = worth - perKm * km[rank];
      if (offer - cheapest <= best) break;
      const gain = offer - taking[others[rank]];
      if (gain <= best) continue;
      best = gain;
      this.source[to] = others[rank];
    }
    this.gain[to] = best;
    return best > LEAST_GAIN;
  }

  private site(station: number, spaces: number, cars: number): Site {
    const { town, operator } = this;
    const { night } = this.experience;
    const { tickMinutes } = PARAMETERS;
    const nightMove =
      night.moves > 0
        ? night.cost / night.moves
        : town.moveCost(operator, this.typicalKm[station], town.dayMinutes);
    return {
      station,
      spaces,
      cars,
      bringDelay: this.delays[station] / tickMinutes,
      takeDelay: town.operators[operator].leadMinutes / tickMinutes,
      nightCost: PARAMETERS.nightShare * nightMove,
    };
  }
}
