import type { Engine, Market } from '../../model/options.ts';
import type { Forecast } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';

export interface ScenarioSize {
  stations: number;
  steps: number;
  demandRows: number;
  trips: number;
  operators: number;
  historyDays: number;
}

/** The newest finished run of a scenario. A sweep's points are other scenarios, and do not count. */
export interface LatestRun {
  id: string;
  market: Market;
  engine: Engine;
  /** In the step model: the leader's, then the follower's. */
  profits: number[];
  /** By operator, once the run is simulated. */
  forecasts?: Forecast[];
  scenarioEdited: boolean;
}

/** A row of the library. Times are ISO 8601, in UTC. */
export interface ScenarioSummary {
  id: string;
  name: string;
  tags: string[];
  notes: string;
  variantOf?: { id: string; name: string };
  /** Rises with every edit. An edit names the revision it builds on, and is refused if that is old. */
  revision: number;
  currency: string;
  size: ScenarioSize;
  hasDraft: boolean;
  runCount: number;
  latestRun?: LatestRun;
  createdAt: string;
  updatedAt: string;
  trashedAt?: string;
}

/** What an editor holds: a scenario in shape, which may break any rule. */
export type ScenarioDraft = Record<string, unknown>;

export interface ScenarioRecord extends ScenarioSummary {
  /** The last valid state. */
  scenario: Scenario;
  /** Later edits that are not valid yet. */
  draft?: ScenarioDraft;
}

export interface ScenarioDetails {
  name?: string;
  tags?: string[];
  notes?: string;
}
