import { operatorCount, type Market } from '../../model/options.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Craft, Crew } from '../crew.ts';
import { shareOf } from '../engine.ts';
import { atLevel, type Level } from './levels.ts';
import { fit, judge, type Fit, type FitOrder } from './fitting.ts';
import type { Takings } from './rehearsal.ts';
import { Town } from './town.ts';

export interface FitJob extends FitOrder {
  /** Fits the scenario at other fares, or with other demand. */
  level?: Level;
}

export interface FitOutput extends Fit {
  /** By operator, on the days that were held out. */
  heldOut: Takings[][];
  wasStopped: boolean;
}

interface Shared {
  scenario: Scenario;
  market: Market;
}

export type FitCrew = Crew<Shared, FitJob, FitOutput>;

/** Of a job's time, what the search may take. Judging its plans comes after. */
const SEARCH_SHARE = 0.85;

export const fitCraft: Craft<Shared, FitJob, FitOutput> = ({ scenario, market }) => {
  const townOf = (own: Scenario): Town => new Town(own, market, operatorCount(market, scenario));
  const usual = townOf(scenario);
  return (job, deadline) => {
    const town = job.level ? townOf(atLevel(scenario, job.level)) : usual;
    const searching = shareOf(deadline, SEARCH_SHARE);
    // Too late to begin: the plans stay as they came, and nothing is known of them.
    if (deadline.isOver()) return { setups: job.start, profits: [], heldOut: [], wasStopped: true };
    const found = fit(town, job, searching.isOver);
    const wasStopped = searching.isOver();
    const unseen = town.scenario.history?.filter(({ date }) => job.heldOut.includes(date)) ?? [];
    const heldOut =
      unseen.length > 0 ? judge(town, found.setups, job.heldOut, unseen, job.seed) : [];
    return { ...found, heldOut, wasStopped };
  };
};
