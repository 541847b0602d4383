import { INSTANT, type Traveller } from '../../model/simulation.ts';
import { PARAMETERS } from './parameters.ts';
import type { Town } from './town.ts';

/**
 * One day's moments in order: each is a booking, or a tick at which moves are ordered. All that does
 * not depend on the plan is worked out here, once, since a search runs a day thousands of times.
 */
export class Timeline {
  readonly bookings: number;
  /** By moment: its minute, and its booking or else -1. */
  readonly minute: Float64Array;
  readonly booking: Int32Array;
  /** These are by booking. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly accepts: Uint8Array;
  readonly draw: Float32Array;
  readonly minutes: Float32Array;
  /** The first moment at which its car is parked again. */
  readonly parkedBy: Int32Array;
  /** By operator, then booking. Only the choice market needs fares. */
  readonly margin: Float64Array[];
  readonly fare: Float32Array[];

  constructor(town: Town, travellers: Traveller[]) {
    const count = (this.bookings = travellers.length);
    this.minute = new Float64Array(count + town.ticks);
    this.booking = new Int32Array(count + town.ticks);
    this.from = new Int32Array(count);
    this.to = new Int32Array(count);
    this.accepts = new Uint8Array(count);
    this.draw = new Float32Array(count);
    this.minutes = new Float32Array(count);
    this.parkedBy = new Int32Array(count);
    this.margin = town.operators.map(() => new Float64Array(count));
    this.fare = town.market === 'choice' ? town.operators.map(() => new Float32Array(count)) : [];

    this.mergeMoments(town, travellers);
    this.booking.forEach((booking, moment) => {
      if (booking >= 0) this.enter(town, travellers[booking], booking, moment);
    });
  }

  /** The first moment after `moment` that finds done what ends at `minute`; past the last at night. */
  firstMomentAfter(moment: number, minute: number): number {
    let low = moment + 1;
    let high = this.minute.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.minute[middle] + INSTANT >= minute) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** At one instant, moves are ordered before travellers book. */
  private mergeMoments({ ticks }: Town, travellers: Traveller[]): void {
    let tick = 0;
    let next = 0;
    for (let moment = 0; moment < this.minute.length; moment++) {
      const tickMinute = tick < ticks ? tick * PARAMETERS.tickMinutes : Infinity;
      const isBooking = next < travellers.length && travellers[next].at + INSTANT < tickMinute;
      this.minute[moment] = isBooking ? travellers[next].at : tickMinute;
      this.booking[moment] = isBooking ? next++ : -1;
      if (!isBooking) tick++;
    }
  }

  private enter({ operators }: Town, traveller: Traveller, booking: number, moment: number): void {
    this.from[booking] = traveller.from;
    this.to[booking] = traveller.to;
    this.accepts[booking] = traveller.accepts;
    this.draw[booking] = traveller.draw;
    this.minutes[booking] = traveller.minutes;
    this.parkedBy[booking] = this.firstMomentAfter(moment, traveller.at + traveller.minutes);
    const rental = { km: traveller.km, hours: traveller.minutes / 60 };
    for (let operator = 0; operator < operators.length; operator++) {
      const { economics } = operators[operator];
      this.margin[operator][booking] = economics.margin(rental);
      if (this.fare.length > 0) this.fare[operator][booking] = economics.fare(rental);
    }
  }
}
