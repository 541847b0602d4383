import { isDeepStrictEqual } from 'node:util';
import { runFigures } from '../library/run-figures.ts';
import type { Result } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { summariseSimulation, type SimulationSummary } from '../model/simulation-summary.ts';
import { varyScenario } from '../model/sweep/plan.ts';
import { gridValues, type SweepSpec } from '../model/sweep/spec.ts';
import { createSweep, type Sweep, type SweepPoint } from '../model/sweep/sweep.ts';
import type { WorkerPool } from './pool.ts';
import { solveBatch, withoutMap } from './solving.ts';

export interface SolvedPoint {
  values: number[];
  scenario: Scenario;
  result: Result;
}

export interface SweepHooks {
  /** Awaited after each solved point, one call at a time, with the sweep so far. */
  onPoint?: (sweep: Sweep, solved: SolvedPoint) => Promise<void> | void;
  signal?: AbortSignal;
}

/** What must be equal, as a file would hold it, for two sweeps' points to be the same runs. */
function identity(scenario: Scenario, { axes, request }: SweepSpec): unknown {
  const varied = axes.map((axis) => [axis.parameter, axis.operator]);
  return JSON.parse(JSON.stringify([scenario, request, varied]));
}

/** A sweep ready to run, with the points that an `earlier` one has already solved filled in. */
export function prepareSweep(scenario: Scenario, spec: SweepSpec, earlier?: Sweep): Sweep {
  const isSame =
    earlier &&
    isDeepStrictEqual(identity(earlier.scenario, earlier.spec), identity(scenario, spec));
  const solved = isSame ? earlier.points.filter((point) => point.figures) : [];
  const known = new Map(solved.map((point) => [point.values.join(), point]));
  const points = gridValues(spec.axes).map((values) => known.get(values.join()) ?? { values });
  return createSweep(scenario, spec, points);
}

/** A point whose simulation fails keeps its plan's figures, and is shown without a forecast. */
async function attemptSimulation(
  pool: WorkerPool,
  scenario: Scenario,
  result: Result,
): Promise<SimulationSummary | undefined> {
  try {
    const simulation = await pool.run('simulation.run', { scenario: withoutMap(scenario), result });
    return summariseSimulation(scenario, result.plans, simulation);
  } catch {
    return undefined;
  }
}

/** Solves and simulates the unsolved points. A failed point fails alone, and a cancel keeps the finished ones. */
export async function runSweep(
  pool: WorkerPool,
  prepared: Sweep,
  { onPoint, signal }: SweepHooks = {},
): Promise<Sweep> {
  const { axes, request } = prepared.spec;
  const sweep = { ...prepared, points: prepared.points.map((point) => ({ ...point })) };
  const scenarioAt = ({ values }: SweepPoint): Scenario =>
    varyScenario(sweep.scenario, axes, values);
  let reported = Promise.resolve();

  await solveBatch(pool, {
    members: sweep.points.filter((point) => !point.figures),
    inputOf: (point) => ({ scenario: scenarioAt(point), request }),
    async onEnding(point, ending) {
      if (ending.state === 'failed') point.error = ending.error.message;
      if (ending.state !== 'finished') return;
      const { result } = ending;
      const scenario = scenarioAt(point);
      const simulated = await attemptSimulation(pool, scenario, result);
      Object.assign(point, { figures: runFigures(result), simulated });
      reported = reported.then(() => onPoint?.(sweep, { values: point.values, scenario, result }));
      await reported;
    },
    signal,
  });
  return sweep;
}
