import type { PlainError } from '../../model/errors.ts';
import type { Engine, Flows, Market, PlanTarget, RunOptions } from '../../model/options.ts';
import type { Result, Status } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { SimulationSummary } from '../../model/simulation-summary.ts';

/**
 * Only a `finished` run has a result. A run that was stopped with a plan in hand is `finished`, and
 * its result's status says so; `cancelled` means that it was stopped without one.
 */
export type RunState = 'queued' | 'running' | 'finished' | 'failed' | 'cancelled' | 'interrupted';

/** A result's figures in the step model. Arrays hold the leader, then the follower. */
export interface RunFigures {
  status: Status;
  seconds: number;
  profits: number[];
  served: number[];
  cars: number[];
  spaces: number[];
  /** The widest gap of a plan to its proven bound, as a fraction. */
  gap?: number;
  regret?: number;
}

/** Mean daily profits of a replay, by operator. */
export interface ReplayedProfits {
  firstCome: number[];
  foresight?: number[];
}

export interface RunSummary {
  id: string;
  /** Counts the library's runs from 1, for people to tell them apart. */
  number: number;
  state: RunState;
  /** It has been asked to stop, and has not yet done so. */
  stopping: boolean;
  scenarioId: string;
  /** The scenario's name today. */
  scenarioName: string;
  /** The scenario now differs from what it was when the run was queued, other than in name. */
  scenarioEdited: boolean;
  currency: string;
  market: Market;
  engine: Engine;
  flows: Flows;
  planFor: PlanTarget;
  seed: number;
  experimentId?: string;
  /** The run's place in its experiment, in the terms of the experiment's kind. */
  point?: unknown;
  figures?: RunFigures;
  /** The forecast and what goes with it. It follows shortly after the run has finished. */
  simulated?: SimulationSummary;
  replayed?: ReplayedProfits;
  error?: PlainError;
  createdAt: string;
  startedAt?: string;
  endedAt?: string;
}

export interface RunRecord extends RunSummary {
  /** As it was when the run was queued. */
  scenario: Scenario;
  options: RunOptions;
  productVersion: string;
  result?: Result;
  /** What was later worked out from the result, by kind. */
  attachments: Record<string, unknown>;
}

export interface FinishedRun extends RunRecord {
  result: Result;
}

/** Every condition that is given must hold. A trashed scenario's runs need an id to be listed. */
export interface RunFilter {
  ids?: string[];
  scenarioId?: string;
  experimentId?: string;
  /** Leaves out the runs of studies and sweeps. */
  standalone?: boolean;
  states?: RunState[];
  limit?: number;
}
