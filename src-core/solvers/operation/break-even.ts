import { clamp, sum } from '../../model/numbers.ts';
import type { BreakEven } from '../../model/result.ts';
import { totalTrips } from '../../model/scenario.ts';
import { shareOf, type Deadline } from '../engine.ts';
import { leastOf, limitsOf } from './fitting.ts';
import type { Level } from './levels.ts';
import type { Planning } from './planning.ts';
import type { Setup } from './rehearsal.ts';

const MOST_FACTOR = 32;
/** More demand is tried only up to this many trips a day. */
const MOST_TRIPS = 5000;
const MOST_ROUNDS = 8;
/** A factor is known well enough once one this much lower loses. */
const PRECISION = 1.1;
const SWEEPS = 4;
const ROUND_TIME_SHARE = 0.5;

/** The search for one of the two factors. */
interface Bracket {
  of: Level['of'];
  most: number;
  loses: number;
  pays?: number;
  /** The last plans that paid, or that a time limit left unfinished. */
  start: Setup[];
}

/** Doubles until something pays, and then halves the range. Undefined once there is no more to learn. */
function nextFactor({ most, loses, pays }: Bracket): number | undefined {
  if (pays === undefined) return loses < most ? Math.min(most, 2 * loses) : undefined;
  return pays / loses > PRECISION ? Math.sqrt(loses * pays) : undefined;
}

/** The least multiples of an operator's fares, and of the demand, at which a new search finds a profit. */
export async function findBreakEven(
  planning: Planning,
  setups: Setup[],
  operator: number,
  deadline: Deadline,
): Promise<BreakEven> {
  const { town, entry } = planning;
  const { demand, history = [] } = town.scenario;
  const start = setups.with(operator, leastOf(limitsOf(town, operator, setups)));
  const brackets: Bracket[] = [
    { of: 'fareFactor', most: MOST_FACTOR, loses: 1, start },
    {
      of: 'demandFactor',
      most: clamp(MOST_TRIPS / totalTrips(demand), 2, MOST_FACTOR),
      loses: 1,
      start,
    },
  ];
  // On the days that it was fitted to, a plan would seem to pay too soon.
  const heldOut = history.map(({ date }) => date).filter((_, index) => index % 3 === 1);
  const turns = [{ operator, sweeps: SWEEPS, entry }];

  for (let round = 0; round < MOST_ROUNDS && !deadline.isOver(); round++) {
    const trials = brackets.flatMap((bracket) => {
      const factor = nextFactor(bracket);
      return factor === undefined ? [] : { bracket, factor };
    });
    if (trials.length === 0) break;
    const orders = trials.map(({ bracket, factor }) => ({
      start: bracket.start,
      level: { of: bracket.of, operator, factor },
      heldOut,
      turns,
    }));
    const outputs = await planning.fit(
      'Searching for what would pay',
      shareOf(deadline, ROUND_TIME_SHARE),
      orders,
    );
    for (const [index, { bracket, factor }] of trials.entries()) {
      const output = outputs[index];
      const unseen = output.heldOut[operator]?.map((day) => day.profit);
      const pays = output.profits[operator] > 0 && (!unseen || sum(unseen) > 0);
      if (pays) bracket.pays = factor;
      // An unfinished search that loses shows nothing, and goes on in the next round.
      if (pays || output.wasStopped) bracket.start = output.setups;
      else bracket.loses = factor;
    }
  }
  return Object.fromEntries(brackets.flatMap(({ of, pays }) => (pays ? [[of, pays]] : [])));
}
