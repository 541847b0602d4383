import { isDeepStrictEqual } from 'node:util';
import { runFigures } from '../library/run-figures.ts';
import { toPlainError } from '../model/errors.ts';
import type { Result } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { varyScenario } from '../model/sweep/plan.ts';
import { gridValues, type SweepSpec } from '../model/sweep/spec.ts';
import { createSweep, type Sweep, type SweepPoint } from '../model/sweep/sweep.ts';
import type { WorkerPool } from './pool.ts';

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

/**
 * Solves the unsolved points over the pool's threads. A failed point fails alone. A cancel keeps
 * the points that had finished, and none that it cut short, since those would bend the curve.
 */
export async function runSweep(
  pool: WorkerPool,
  prepared: Sweep,
  { onPoint, signal }: SweepHooks = {},
): Promise<Sweep> {
  const { axes, request } = prepared.spec;
  const sweep = { ...prepared, points: prepared.points.map((point) => ({ ...point })) };
  const waiting = sweep.points.filter((point) => !point.figures);
  let reported = Promise.resolve();

  async function solvePoint(point: SweepPoint): Promise<SolvedPoint | undefined> {
    const scenario = varyScenario(sweep.scenario, axes, point.values);
    try {
      const result = await pool.run('solve', { scenario, request }, { signal });
      if (result.status === 'cancelled') return undefined;
      point.figures = runFigures(result);
      return { values: point.values, scenario, result };
    } catch (error) {
      const { code, message } = toPlainError(error);
      if (code !== 'cancelled') point.error = message;
      return undefined;
    }
  }

  // A point's scenario is made only when a thread is free for it, which keeps memory flat.
  async function keepThreadBusy(): Promise<void> {
    for (let point = waiting.shift(); point && !signal?.aborted; point = waiting.shift()) {
      const solved = await solvePoint(point);
      if (!solved) continue;
      reported = reported.then(() => onPoint?.(sweep, solved));
      await reported;
    }
  }

  await Promise.all(Array.from({ length: pool.size }, keepThreadBusy));
  return sweep;
}
