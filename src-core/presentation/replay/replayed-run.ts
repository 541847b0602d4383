import { marketOperators } from '../names.ts';
import type { Result } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Policy, Replay } from '../../model/replay/replay.ts';

/** What the tables, sentences and charts of a replay are made from. */
export interface ReplayedRun {
  scenario: Scenario;
  result: Result;
  replay: Replay;
}

export const POLICY_NAMES: Record<Policy, string> = {
  foresight: 'With foresight',
  firstCome: 'First come',
};

export const REPLAYED_LABELS: Record<Policy, string> = {
  foresight: 'Replayed with foresight',
  firstCome: 'Replayed first come',
};

export function policiesOf(replay: Replay): Policy[] {
  return replay.meanProfit.foresight ? ['foresight', 'firstCome'] : ['firstCome'];
}

export function replayedOperators({ scenario, replay }: ReplayedRun): string[] {
  return marketOperators(scenario, replay.promisedProfit.length);
}

/** One operator's profit on each day. */
export function dailyProfits(replay: Replay, policy: Policy, operator: number): number[] {
  return replay.days.flatMap((day) => day[policy]?.profit[operator] ?? []);
}

/** Indices of the stations that lose trips, the worst first. */
export function stationsByLoss({ lostByStation: { noCar, noSpace } }: Replay): number[] {
  const lost = (station: number): number => noCar[station] + noSpace[station];
  return [...noCar.keys()].filter((station) => lost(station) > 0).sort((a, b) => lost(b) - lost(a));
}
