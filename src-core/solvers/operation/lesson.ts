import { NOBODY, type Observer } from './day.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { Fleet } from './fleet.ts';
import type { Timeline } from './timeline.ts';
import type { Town } from './town.ts';

/** How many of its nearest stations set the price of a car at a station. */
const TRADING_NEIGHBOURS = 16;
/** Prices change slowly, so each day looks at some ticks only. */
const PRICED_EVERY = 4;

/** Watches one practice day for one operator, and adds what it sees to the dispatcher's experience. */
export class Lesson implements Observer {
  private readonly town: Town;
  private readonly timeline: Timeline;
  private readonly fleets: Fleet[];
  private readonly operator: number;
  private readonly dispatcher: Dispatcher;

  constructor(
    town: Town,
    timeline: Timeline,
    fleets: Fleet[],
    operator: number,
    dispatcher: Dispatcher,
  ) {
    this.town = town;
    this.timeline = timeline;
    this.fleets = fleets;
    this.operator = operator;
    this.dispatcher = dispatcher;
  }

  onBooking(booking: number, minute: number, servedBy: number): void {
    const { town, timeline, dispatcher, operator } = this;
    const { departures, arrivals } = dispatcher.experience;
    const chance = this.chanceOfWinning(booking, servedBy);
    if (chance === 0) return;
    const fleet = this.fleets[operator];
    const from = timeline.from[booking];
    const to = timeline.to[booking];
    const tick = town.tickAt(minute);
    const counted = town.tickAt(minute + (1 - dispatcher.rentedWeight) * timeline.minutes[booking]);
    const margin = timeline.margin[operator][booking] + dispatcher.rule.tripBonus;
    const hasCar = fleet.parked[from] > 0;
    if (fleet.free[to] > 0) {
      departures.add(from, tick, chance, margin + dispatcher.valueOfAdding(fleet, to, counted));
    } else if (from === to && hasCar) {
      departures.add(from, tick, chance, margin + dispatcher.valueOfKeeping(fleet, to, counted));
    }
    if (hasCar) {
      const before = dispatcher.valueOfKeeping(fleet, from, tick);
      arrivals.add(to, counted, chance, margin - before);
    }
  }

  onTick(tick: number): void {
    const { town, dispatcher } = this;
    const { bringing, taking, experience } = dispatcher;
    const fleet = this.fleets[this.operator];
    if ((tick + experience.daysWatched) % PRICED_EVERY !== 0 || !dispatcher.hasFreeDriver(fleet))
      return;
    for (let station = 0; station < town.stationCount; station++)
      dispatcher.look(fleet, station, tick);
    const neighbours = Math.min(town.stationCount - 1, TRADING_NEIGHBOURS);
    const { caution } = dispatcher.rule;
    const lead = caution * dispatcher.costOfMove(0, tick);
    const perKm = caution * dispatcher.costOfMove(1, tick) - lead;
    for (let station = 0; station < town.stationCount; station++) {
      const others = town.nearest[station];
      const km = town.nearestKm[station];
      let buying = Infinity;
      let selling = -Infinity;
      for (let rank = 0; rank < neighbours; rank++) {
        const cost = lead + perKm * km[rank];
        if (taking[others[rank]] + cost < buying) buying = taking[others[rank]] + cost;
        if (bringing[others[rank]] - cost > selling) selling = bringing[others[rank]] - cost;
      }
      if (buying < Infinity) experience.supply.add(station, tick, PRICED_EVERY, buying);
      if (selling > -Infinity) experience.outlet.add(station, tick, PRICED_EVERY, selling);
    }
  }

  /** Supposing that the operator could serve the booking. */
  private chanceOfWinning(booking: number, servedBy: number): number {
    const { timeline, fleets, operator } = this;
    if (!(timeline.accepts[booking] & (1 << operator))) return 0;
    if (servedBy === operator || servedBy === NOBODY) return 1;
    if (this.town.market !== 'choice') return servedBy > operator ? 1 : 0;
    return fleets[operator].canServe(timeline.from[booking], timeline.to[booking])
      ? 0
      : 1 / fleets.length;
  }
}
