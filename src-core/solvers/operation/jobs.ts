import { mean } from '../../model/numbers.ts';
import { operatorCount, type Market } from '../../model/options.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Craft, Crew } from '../crew.ts';
import { shareOf } from '../engine.ts';
import { atLevel, type Level } from './levels.ts';
import { fit, judge, type Fit, type FitOrder } from './fitting.ts';
import type { Setup, Takings } from './rehearsal.ts';
import { Town } from './town.ts';
import { trainedOn } from './trained.ts';

export interface FitJob extends FitOrder {
  /** Fits the scenario at other fares, or with other demand. */
  level?: Level;
  /** The operator whose plan is then rated. Without turns, that is all that the job does. */
  rates?: number;
}

export interface FitOutput extends Fit {
  /** By operator, on the days that were held out. */
  heldOut: Takings[][];
  /** The rated operator's profit, on days that are the same for every job. NaN if there is none. */
  rating: number;
  wasStopped: boolean;
}

interface Shared {
  scenario: Scenario;
  market: Market;
}

export type FitCrew = Crew<Shared, FitJob, FitOutput>;

/** Of a job's time, what the search may take. Judging its plans comes after. */
const SEARCH_SHARE = 0.85;
/** A plan is rated on this many times the days of a trial. */
const RATING_TRIALS = 6;

function rate(town: Town, setups: Setup[], operator: number): number {
  const rehearsal = trainedOn(town, town.scenario.history ?? [], setups);
  const days = rehearsal.sample(operator, 0, RATING_TRIALS * rehearsal.trialDays());
  return mean(days.map((day) => day.profit));
}

export const fitCraft: Craft<Shared, FitJob, FitOutput> = ({ scenario, market }) => {
  const townOf = (own: Scenario): Town => new Town(own, market, operatorCount(market, scenario));
  const usual = townOf(scenario);
  return (job, deadline) => {
    const town = job.level ? townOf(atLevel(scenario, job.level)) : usual;
    const searching = shareOf(deadline, SEARCH_SHARE);
    const asItCame = { setups: job.start, profits: [] };
    if (deadline.isOver()) return { ...asItCame, heldOut: [], rating: NaN, wasStopped: true };
    const found = job.turns.length > 0 ? fit(town, job, searching.isOver) : asItCame;
    const wasStopped = searching.isOver();
    const unseen = town.scenario.history?.filter(({ date }) => job.heldOut.includes(date)) ?? [];
    const heldOut =
      unseen.length > 0 ? judge(town, found.setups, job.heldOut, unseen, job.seed) : [];
    const rating =
      job.rates === undefined || wasStopped ? NaN : rate(town, found.setups, job.rates);
    return { ...found, heldOut, rating, wasStopped };
  };
};
