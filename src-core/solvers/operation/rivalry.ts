/** The leader's commitment in the choice market, and the followers' regret, both by simulation. */
import { zeros } from '../../model/numbers.ts';
import type { Deadline } from '../engine.ts';
import { ACCEPTED_REGRET, regretFloor } from '../regret.ts';
import { fitted, leastOf, limitsOf, type Turn } from './fitting.ts';
import type { FitOutput } from './jobs.ts';
import type { Planning } from './planning.ts';
import type { Setup } from './rehearsal.ts';
import type { Town } from './town.ts';

/** The shares of its busiest stations that the leader first tries holding, coarsest first. */
const HELD_SHARES = [0, 0.35, 0.75, 0.2, 1, 0.5, 0.1];
/** How many stations on each side of the best share are then tried one by one. */
const SINGLE_CHANGES = 3;
const REPLY_SWEEPS = 3;
const MOST_REGRET_ROUNDS = 3;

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
  const tryHolding = async (strategies: number[][]): Promise<void> => {
    const orders = strategies.flatMap((held) => {
      const start = holding(town, alone, held);
      return start ? { start, held, seed, turns: roundOfReplies(planning) } : [];
    });
    const outputs = await planning.fit(
      'Searching for stations to hold',
      deadline,
      orders,
      'first-come',
    );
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
  await tryHolding([...counts].map((count) => stations.slice(0, count)));
  const { held } = best;
  const dropped = held
    .slice(-SINGLE_CHANGES)
    .map((station) => held.filter((other) => other !== station));
  const added = stations
    .slice(held.length, held.length + SINGLE_CHANGES)
    .map((station) => [...held, station]);
  if (!planning.wasStopped) await tryHolding([...dropped, ...added]);
  return best;
}

interface BestReply {
  regret: number;
  /** Everyone's plans, with the follower's reply in place of its own. */
  setups: Setup[];
}

/** Each follower's, by searches from its own plan and from none. Undefined if time ran out. */
async function bestReplies(
  planning: Planning,
  setups: Setup[],
  floor: number,
  deadline: Deadline,
): Promise<BestReply[] | undefined> {
  const turns = followerTurns(planning);
  const orders = turns.flatMap((turn) => {
    const { operator } = turn;
    const afresh = setups.with(operator, leastOf(limitsOf(planning.town, operator, setups)));
    return [
      { start: setups, turns: [], rates: operator },
      { start: setups, turns: [turn], rates: operator },
      { start: afresh, turns: [turn], rates: operator },
    ];
  });
  const phase = "Measuring the followers' regret";
  const outputs = await planning.fit(phase, deadline, orders, 'first-come');
  if (outputs.some((output) => output.wasStopped)) return undefined;
  return turns.map(({ operator }) => {
    const own = outputs.filter((_, index) => orders[index].rates === operator);
    const [present] = own;
    const best = own.reduce((most, output) => (output.rating > most.rating ? output : most));
    const regret = (best.rating - present.rating) / Math.max(present.rating, floor);
    return { regret, setups: best.setups };
  });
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
  let setups = first;
  for (let round = 1; !deadline.isOver(); round++) {
    const replies = await bestReplies(planning, setups, regretFloor(profitAlone), deadline);
    if (!replies) break;
    const regrets = replies.map((reply) => reply.regret);
    const regret = Math.max(...regrets);
    if (regret <= ACCEPTED_REGRET || round === MOST_REGRET_ROUNDS)
      return { setups, regrets: [0, ...regrets] };
    setups = replies[regrets.indexOf(regret)].setups;
  }
  planning.wasStopped = true;
  return { setups };
}
