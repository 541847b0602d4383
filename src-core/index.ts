// What `import … from 'carshare-planner'` offers. A name listed here stays in every later release.

// Scenarios and results
export { readResultFile, readScenarioFile } from './files/documents.ts';
export { parseResult } from './model/result-schema.ts';
export { parseScenario } from './model/scenario-schema.ts';
export type { Plan, Relocation, Result, Status } from './model/result.ts';
export type { DemandRow, ObservedDay, Operator, Scenario, Station } from './model/scenario.ts';

// Import
export { importOrders, type ImportOrdersOptions } from './hosts/script/import-orders.ts';
export { importScenario, type ImportInput } from './import/import-scenario.ts';
export type { ImportRequest } from './model/import/options.ts';
export type { Imported, ImportProgress, ImportReport } from './model/import/report.ts';

// Roads
export { measureRoads } from './roads/roads.ts';

// Solving and checking
export { checkResult } from './model/check/check.ts';
export { planIndicators, type Indicators } from './model/indicators.ts';
export { findBestPrice } from './solvers/best-price.ts';
export { solve } from './solvers/solve.ts';
export type { Violation } from './model/check/violation.ts';
export type { Engine, Flows, Market, RunRequest } from './model/options.ts';
export type { TracePoint } from './model/trace.ts';
export type { Progress, StopSignal } from './solvers/engine.ts';

// Days as they really run
export { nextMoves } from './solvers/operation/next-moves.ts';
export { simulate, type SimulationOptions } from './solvers/operation/simulate.ts';
export type { BreakEven, Forecast } from './model/result.ts';
export type {
  DispatchRequest,
  NextMoves,
  Simulation,
  SimulationProgress,
} from './model/simulation.ts';

// Replay
export { replay } from './solvers/replay/replay.ts';
export type { Replay, ReplayProgress, ReplayRequest } from './model/replay/replay.ts';

// Reports
export { saveReport, type ReportedRun } from './hosts/script/save-report.ts';
export { parseStudy, type Study } from './model/study/study.ts';
export { parseSweep, type Sweep } from './model/sweep/sweep.ts';
export { writeReport, type ReportOptions, type ReportSubject } from './report/report.ts';
export type { ReportFormat } from './report/formats.ts';

// The whole app without a window
export { createCore } from './hosts/script/create-core.ts';
export type { CallArgs, CallName, CallResult, CoreEvent } from './api/contract/index.ts';
export type { Core, CoreOptions } from './api/core.ts';

// Errors
export { PlannerError, type ErrorCode, type Problem } from './model/errors.ts';
