/** The leader's commitment in the choice market, and the followers' regret, both by simulation. */
import { mean, zeros } from '../../model/numbers.ts';
import { shareOf, type Deadline } from '../engine.ts';
import { fitted, leastOf, limitsOf, type Turn } from './fitting.ts';
import type { FitOutput } from './jobs.ts';
import type { Planning } from './planning.ts';
import type { Setup } from './rehearsal.ts';
import type { Town } from './town.ts';
import { trainedOn } from './trained.ts';

/** The shares of its busiest stations that the leader first tries holding. */
const HELD_SHARES = [0, 0.1, 0.2, 0.35, 0.5, 0.75, 1];
/** How many stations on each side of the best share are then tried one by one. */
const SINGLE_CHANGES = 3;
const REPLY_SWEEPS = 3;
const MOST_REGRET_ROUNDS = 3;
export const ACCEPTED_REGRET = 0.01;
/** Regret is measured against a follower's profit, or this share of what the leader earns alone. */
const REGRET_FLOOR_SHARE = 0.05;
/** Two plans are compared on this many times the days of a trial. */
const REGRET_TRIALS = 6;

export interface Commitment {
  setups: Setup[];
  held: number[];
}

export function followerTurns({ town, entry }: Planning, sweeps = REPLY_SWEEPS): Turn[] {
  return [...town.operators.keys()].slice(1).map((operator) => ({ operator, sweeps, entry }));
}

/** The followers answer, the leader adapts what it does not hold, and they have the last word. */
export function roundOfReplies(planning: Planning): Turn[] {
  return [...followerTurns(planning), { operator: 0, sweeps: 2 }, ...followerTurns(planning, 2)];
}

function busiestFirst({ scenario, stationIndex, stationCount }: Town): number[] {
  const trips = zeros(stationCount);
  for (const row of scenario.demand) {
    for (const id of [row.from, row.to]) trips[stationIndex.get(id) as number] += row.trips;
  }
  return [...trips.keys()].sort((first, second) => trips[second] - trips[first]);
}

/** The leader's own plan with every space of the held stations; undefined if its limits forbid that. */
function holding(town: Town, alone: Setup[], held: number[]): Setup[] | undefined {
  const limits = limitsOf(town, 0, alone);
  const wanted = {
    ...alone[0],
    spaces: alone[0].spaces.map((count, at) => (held.includes(at) ? limits.maxSpaces[at] : count)),
  };
  const leader = fitted(town, 0, limits, wanted);
  const isHeld = held.every((at) => leader.spaces[at] === limits.maxSpaces[at]);
  return isHeld ? alone.with(0, { ...wanted, ...leader }) : undefined;
}

/** `alone` is the leader's plan with the followers out. It keeps the stations that pay to hold. */
export async function commit(
  planning: Planning,
  alone: Setup[],
  deadline: Deadline,
): Promise<Commitment> {
  const { town } = planning;
  // One seed, so that all strategies are judged on the same days.
  const seed = planning.nextSeed();
  let best: Commitment & { profit: number } = { setups: alone, held: [], profit: -Infinity };
  const tryHolding = async (strategies: number[][], time: Deadline): Promise<void> => {
    const orders = strategies.flatMap((held) => {
      const start = holding(town, alone, held);
      return start ? { start, held, seed, turns: roundOfReplies(planning) } : [];
    });
    const outputs = await planning.fit('Searching for stations to hold', time, orders);
    outputs.forEach(({ setups, profits, wasStopped }: FitOutput, index) => {
      // Followers that had no time to answer would flatter a strategy.
      const isBetter = wasStopped
        ? best.profit === -Infinity && index === 0
        : profits[0] > best.profit;
      if (!isBetter) return;
      best = { setups, held: orders[index].held, profit: wasStopped ? -Infinity : profits[0] };
      planning.profits = profits;
    });
  };

  const stations = busiestFirst(town);
  const counts = new Set(HELD_SHARES.map((share) => Math.ceil(share * stations.length)));
  await tryHolding(
    [...counts].map((count) => stations.slice(0, count)),
    shareOf(deadline, 0.55),
  );
  const { held } = best;
  const dropped = held
    .slice(-SINGLE_CHANGES)
    .map((station) => held.filter((other) => other !== station));
  const added = stations
    .slice(held.length, held.length + SINGLE_CHANGES)
    .map((station) => [...held, station]);
  if (!planning.wasStopped) await tryHolding([...dropped, ...added], deadline);
  return best;
}

function profitUnder(town: Town, setups: Setup[], operator: number): number {
  const rehearsal = trainedOn(town, town.scenario.history ?? [], setups);
  const days = rehearsal.sample(operator, 0, REGRET_TRIALS * rehearsal.trialDays());
  return mean(days.map((day) => day.profit));
}

/**
 * By operator, what a follower gains by a new search of its own, with all others held still. A reply
 * that gains more than is accepted replaces its plan, and the regret is measured again.
 */
export async function settleRegret(
  planning: Planning,
  first: Setup[],
  profitAlone: number,
  deadline: Deadline,
): Promise<{ setups: Setup[]; regrets?: number[] }> {
  const { town } = planning;
  let setups = first;
  for (let round = 1; !deadline.isOver(); round++) {
    const orders = followerTurns(planning).flatMap((turn) => {
      const afresh = setups.with(turn.operator, leastOf(limitsOf(town, turn.operator, setups)));
      return [setups, afresh].map((start) => ({ start, turns: [turn] }));
    });
    const replies = await planning.fit(
      "Measuring the followers' regret",
      shareOf(deadline, 0.6),
      orders,
    );
    if (replies.some((reply) => reply.wasStopped)) break;
    const profits = setups.map((_, operator) =>
      operator > 0 ? profitUnder(town, setups, operator) : 0,
    );
    const regrets = replies.map((reply, index) => {
      const { operator } = orders[index].turns[0];
      const gain = profitUnder(town, reply.setups, operator) - profits[operator];
      return (
        Math.max(0, gain) / Math.max(profits[operator], REGRET_FLOOR_SHARE * profitAlone, 1e-3)
      );
    });
    const regret = Math.max(...regrets);
    if (regret <= ACCEPTED_REGRET || round === MOST_REGRET_ROUNDS) {
      const isOf = (operator: number) => (_: number, index: number) =>
        orders[index].turns[0].operator === operator;
      return {
        setups,
        regrets: setups.map((_, operator) => Math.max(0, ...regrets.filter(isOf(operator)))),
      };
    }
    setups = replies[regrets.indexOf(regret)].setups;
  }
  planning.wasStopped = true;
  return { setups };
}
