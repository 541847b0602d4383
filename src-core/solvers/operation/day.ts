import { choiceShares, travellerKinds, type Offer } from '../../model/choice.ts';
import type { Allocation } from '../../model/result.ts';
import type { TravellerKind } from '../../model/scenario.ts';
import { Fleet } from './fleet.ts';
import type { Timeline } from './timeline.ts';
import type { Town } from './town.ts';

export const NOBODY = -1;

/** Orders moves from what it sees now. It is never shown a timeline, and so not the future. */
export interface Dispatch {
  dispatch(fleet: Fleet, tick: number, order: (from: number, to: number) => void): void;
}

/** Watches a day, and changes nothing. */
export interface Observer {
  /** Before the booking takes its car. */
  onBooking?(booking: number, minute: number, servedBy: number): void;
  onMove?(operator: number, from: number, to: number, minute: number): void;
  /** Before this tick's moves are ordered. */
  onTick?(tick: number): void;
}

const RENTAL_ENDS = 0;
const MOVE_DRIVES_OFF = 1;
const MOVE_ENDS = 2;
/** An event is its successor in its moment's list, its kind, its operator and its station. */
const EVENT_SIZE = 4;

/** Runs days by the minute, for any number of operators, up to the night. */
export class Day {
  readonly fleets: Fleet[];
  /** By operator, of the last day run: margins less the cost of moves, and trips. */
  readonly earned: Float64Array;
  readonly served: Int32Array;
  private readonly town: Town;
  private readonly kinds: TravellerKind[];
  private readonly offers: Offer[];
  /** By moment, the first event of its list; 0 for none. */
  private firstEvent = new Int32Array(0);
  private events = new Int32Array(1024 * EVENT_SIZE);
  private eventsEnd = 0;

  constructor(town: Town) {
    const operators = town.operators.length;
    this.town = town;
    this.fleets = town.operators.map(() => new Fleet(town.stationCount));
    this.earned = new Float64Array(operators);
    this.served = new Int32Array(operators);
    this.kinds = travellerKinds(town.scenario);
    this.offers = town.operators.map(() => ({ fare: 0, cars: 0, free: 0, isOffered: false }));
  }

  run(
    timeline: Timeline,
    allocations: Allocation[],
    dispatchers: Dispatch[],
    observer?: Observer,
  ): void {
    const moments = timeline.booking.length;
    this.open(allocations, moments);
    let moment = 0;
    let tick = 0;
    const orders = this.fleets.map((_, operator) => (from: number, to: number) => {
      this.move(timeline, moment, operator, from, to);
      observer?.onMove?.(operator, from, to, timeline.minute[moment]);
    });

    for (; moment < moments; moment++) {
      this.settle(moment);
      const booking = timeline.booking[moment];
      if (booking >= 0) {
        const operator = this.choose(timeline, booking);
        observer?.onBooking?.(booking, timeline.minute[moment], operator);
        if (operator !== NOBODY) this.rent(timeline, booking, operator);
        continue;
      }
      observer?.onTick?.(tick);
      for (let operator = 0; operator < dispatchers.length; operator++) {
        dispatchers[operator].dispatch(this.fleets[operator], tick, orders[operator]);
      }
      tick++;
    }
    this.settle(moments);
  }

  private open(allocations: Allocation[], moments: number): void {
    this.fleets.forEach((fleet, operator) => fleet.open(allocations[operator]));
    this.earned.fill(0);
    this.served.fill(0);
    if (this.firstEvent.length <= moments) this.firstEvent = new Int32Array(2 * moments + 1);
    else this.firstEvent.fill(0, 0, moments + 1);
    this.eventsEnd = EVENT_SIZE;
  }

  private schedule(moment: number, kind: number, operator: number, station: number): void {
    if (this.eventsEnd === this.events.length) {
      const larger = new Int32Array(2 * this.events.length);
      larger.set(this.events);
      this.events = larger;
    }
    const { events, eventsEnd: event } = this;
    events[event] = this.firstEvent[moment];
    events[event + 1] = kind;
    events[event + 2] = operator;
    events[event + 3] = station;
    this.firstEvent[moment] = event;
    this.eventsEnd += EVENT_SIZE;
  }

  /** Cars arrive and spaces come free. Their order within a moment makes no difference. */
  private settle(moment: number): void {
    const { events } = this;
    for (let event = this.firstEvent[moment]; event !== 0; event = events[event]) {
      const kind = events[event + 1];
      const fleet = this.fleets[events[event + 2]];
      const station = events[event + 3];
      if (kind === RENTAL_ENDS) fleet.endRental(station);
      else if (kind === MOVE_DRIVES_OFF) fleet.driveOff(station);
      else fleet.endMove(station);
    }
  }

  private rent(timeline: Timeline, booking: number, operator: number): void {
    const to = timeline.to[booking];
    this.fleets[operator].rent(timeline.from[booking], to);
    this.schedule(timeline.parkedBy[booking], RENTAL_ENDS, operator, to);
    this.earned[operator] += timeline.margin[operator][booking];
    this.served[operator]++;
  }

  private move(
    timeline: Timeline,
    moment: number,
    operator: number,
    from: number,
    to: number,
  ): void {
    const { town } = this;
    const minute = timeline.minute[moment];
    const leaves = minute + town.operators[operator].leadMinutes;
    const arrives = leaves + town.driveMinutes(from, to, minute);
    this.fleets[operator].orderMove(from, to);
    this.schedule(timeline.firstMomentAfter(moment, leaves), MOVE_DRIVES_OFF, operator, from);
    this.schedule(timeline.firstMomentAfter(moment, arrives), MOVE_ENDS, operator, to);
    this.earned[operator] -= town.moveCost(operator, town.km[from][to], minute);
  }

  /** The operator that gets a booking, among those that can serve it at a fare that is accepted. */
  private choose(timeline: Timeline, booking: number): number {
    const { fleets } = this;
    const from = timeline.from[booking];
    const to = timeline.to[booking];
    let able = 0;
    for (let operator = 0; operator < fleets.length; operator++) {
      if (fleets[operator].canServe(from, to)) able |= 1 << operator;
    }
    able &= timeline.accepts[booking];
    if (able === 0) return NOBODY;
    const first = 31 - Math.clz32(able & -able);
    if (able === 1 << first || this.town.market !== 'choice') return first;
    return this.drawByLogit(timeline, booking, able);
  }

  private drawByLogit(timeline: Timeline, booking: number, able: number): number {
    const { fleets, offers } = this;
    for (let operator = 0; operator < fleets.length; operator++) {
      const offer = offers[operator];
      offer.fare = timeline.fare[operator][booking];
      offer.cars = fleets[operator].parked[timeline.from[booking]];
      offer.free = fleets[operator].free[timeline.to[booking]];
      offer.isOffered = (able & (1 << operator)) !== 0;
    }
    const shares = choiceShares(this.kinds, offers);
    const lastAble = 31 - Math.clz32(able);
    let chosen = 0;
    let left = timeline.draw[booking];
    while (chosen < lastAble && left >= shares[chosen]) left -= shares[chosen++];
    return chosen;
  }
}
