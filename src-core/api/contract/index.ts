import type { z } from 'zod';
import { appCalls } from './app.ts';
import type { ResultOf } from './define.ts';
import { experimentCalls, type ExperimentEvents } from './experiments.ts';
import { importCalls, type ImportEvents } from './import.ts';
import { libraryCalls, type LibraryEvents } from './library.ts';
import { priceCalls, type PriceEvents } from './prices.ts';
import { replayCalls, type ReplayEvents } from './replays.ts';
import { reportCalls } from './reports.ts';
import { runCalls, type RunEvents } from './runs.ts';
import { sampleCalls } from './samples.ts';
import { scenarioCalls, type ScenarioEvents } from './scenarios.ts';
import { settingCalls } from './settings.ts';
import { simulationCalls } from './simulations.ts';
import { studyCalls } from './studies.ts';
import { sweepCalls } from './sweeps.ts';
import { townCalls } from './town.ts';

export type * from '../../library/records/experiment.ts';
export type * from '../../library/records/run.ts';
export type * from '../../library/records/scenario.ts';
export type * from '../../library/records/status.ts';
export type { AppInfo } from './app.ts';
export type { FileContents } from './define.ts';
export type { RunProgress } from './runs.ts';
export type { SampleSummary } from './samples.ts';
export type { ImportedScenario, SavedScenario } from './scenarios.ts';

/** Everything that a window can ask of the core. */
export const CALLS = {
  ...appCalls,
  ...experimentCalls,
  ...importCalls,
  ...libraryCalls,
  ...priceCalls,
  ...replayCalls,
  ...reportCalls,
  ...runCalls,
  ...sampleCalls,
  ...scenarioCalls,
  ...settingCalls,
  ...simulationCalls,
  ...studyCalls,
  ...sweepCalls,
  ...townCalls,
};

export type Calls = typeof CALLS;
export type CallName = keyof Calls;
export type CallArgs<Name extends CallName> = z.input<Calls[Name]['args']>;
export type CallResult<Name extends CallName> = ResultOf<Calls[Name]>;

/** The arguments may be left out where no field is required. */
export type CallParameters<Name extends CallName> =
  Record<string, never> extends CallArgs<Name> ? [args?: CallArgs<Name>] : [args: CallArgs<Name>];

export type Call = <Name extends CallName>(
  name: Name,
  ...parameters: CallParameters<Name>
) => Promise<CallResult<Name>>;

/** Everything that the core tells its windows. */
export type Events = ExperimentEvents &
  ImportEvents &
  LibraryEvents &
  PriceEvents &
  ReplayEvents &
  RunEvents &
  ScenarioEvents;

export type EventName = keyof Events;

/** An event as it crosses the bridge or the wire. */
export type CoreEvent = { [Name in EventName]: { name: Name; payload: Events[Name] } }[EventName];
