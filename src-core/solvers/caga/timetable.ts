import { arrivalViewStep } from '../../model/choice.ts';
import type { Network } from '../../model/network.ts';
import type { Offer, Player } from './player.ts';

/** Amounts below this are rounding dust in expected flows. */
export const DUST = 1e-9;

/**
 * The trips open to an operator, as parallel arrays in the order of its offers. A "cell" is a
 * station at a step, `step * stationCount + station`.
 */
export interface Timetable {
  count: number;
  /** The trips of a step run from its entry to the next. */
  stepStart: Int32Array;
  row: Int32Array;
  step: Int32Array;
  from: Int32Array;
  to: Int32Array;
  /** The station where the car needs a space, or `stationCount` if it leaves the model. */
  parksAt: Int32Array;
  /** Where the car joins the stock; a spare cell past the last if it leaves the model. */
  arrivalCell: Int32Array;
  /** Where a traveller counts free spaces. */
  viewCell: Int32Array;
  demand: Float64Array;
  /** The most that can be served, whatever the operator holds. */
  limit: Float64Array;
  margin: Float64Array;
  fareLead: Float64Array;
}

/** The cells of steps 0 to `steps`, where the last is the close of the day. */
export function cellCount({ steps, stationCount }: Network): number {
  return (steps + 1) * stationCount;
}

/** Where each step begins in a list ordered by step, and where the list ends. */
export function stepStarts(items: { step: number }[], steps: number): Int32Array {
  const starts = new Int32Array(steps + 1);
  for (const { step } of items) starts[step + 1]++;
  for (let step = 0; step < steps; step++) starts[step + 1] += starts[step];
  return starts;
}

export function buildTimetable(player: Player, limitOf: (offer: Offer) => number): Timetable {
  const { network } = player;
  const { steps, stationCount } = network;
  const offers = player.offers.filter((offer) => limitOf(offer) > DUST);
  const integers = (value: (offer: Offer) => number): Int32Array =>
    new Int32Array(offers.map(value));
  const reals = (value: (offer: Offer) => number): Float64Array =>
    new Float64Array(offers.map(value));
  const leavesModel = (offer: Offer): boolean =>
    offer.arrival >= steps && network.closing === 'open';

  return {
    count: offers.length,
    stepStart: stepStarts(offers, steps),
    row: integers((offer) => offer.row),
    step: integers((offer) => offer.step),
    from: integers((offer) => offer.from),
    to: integers((offer) => offer.to),
    parksAt: integers((offer) => (leavesModel(offer) ? stationCount : offer.to)),
    arrivalCell: integers((offer) =>
      leavesModel(offer)
        ? cellCount(network)
        : Math.min(offer.arrival, steps) * stationCount + offer.to,
    ),
    viewCell: integers((offer) => arrivalViewStep(network, offer) * stationCount + offer.to),
    demand: reals((offer) => offer.demand),
    limit: reals(limitOf),
    margin: reals((offer) => offer.margin),
    fareLead: reals((offer) => offer.fareLead),
  };
}
