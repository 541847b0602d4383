import type { Library } from '../library/library.ts';
import { summariseSimulation } from '../model/simulation-summary.ts';
import type { Simulation } from '../model/simulation.ts';
import type { WorkerPool } from './pool.ts';
import { withoutMap } from './solving.ts';

/** Leaves one of the pool's threads for interactive work free for an import or a report. */
const MOST_AT_ONCE = 3;

/**
 * Simulates the library's finished runs, and stores the outcome as their attachment `simulation`.
 * A run is safely stored before its simulation starts, so a failure here loses nothing.
 */
export class StoredSimulations {
  readonly #library: Library;
  readonly #pool: WorkerPool;
  readonly #underWay = new Map<string, Promise<Simulation>>();
  /** The ends of the lines in which runs wait for their summary. The next run joins the first. */
  readonly #lines: Promise<void>[];

  constructor(library: Library, pool: WorkerPool) {
    this.#library = library;
    this.#pool = pool;
    this.#lines = Array.from({ length: Math.min(pool.size, MOST_AT_ONCE) }, async () => {});
  }

  /** The run's whole simulation, made now if none is stored. */
  async get(runId: string): Promise<Simulation> {
    const run = this.#library.runs.getFinished(runId);
    const stored = run.attachments.simulation as Simulation | null | undefined;
    if (stored) return stored;
    const simulation = await this.#simulate(runId);
    if (run.experimentId) this.#store(runId, simulation, true);
    return simulation;
  }

  /**
   * Gives each run its summary, a few at a time. It never fails: a run that cannot be simulated
   * stays without one, and `get` tells why.
   */
  async summarise(runIds: string[]): Promise<void> {
    const turns = runIds.map((runId) => {
      const turn = this.#lines[0].then(() => this.#summariseOne(runId)).catch(() => {});
      this.#lines.shift();
      this.#lines.push(turn);
      return turn;
    });
    await Promise.all(turns);
  }

  async #summariseOne(runId: string): Promise<void> {
    const [run] = this.#library.runs.list({ ids: [runId], states: ['finished'] });
    if (run && !run.simulated) await this.#simulate(runId);
  }

  #simulate(runId: string): Promise<Simulation> {
    const started =
      this.#underWay.get(runId) ??
      this.#simulateAndStore(runId).finally(() => this.#underWay.delete(runId));
    this.#underWay.set(runId, started);
    return started;
  }

  async #simulateAndStore(runId: string): Promise<Simulation> {
    const { scenario, result, experimentId } = this.#library.runs.getFinished(runId);
    const simulation = await this.#pool.run('simulation.run', {
      scenario: withoutMap(scenario),
      result,
    });
    // Of a sweep's hundreds of runs only the summaries are kept, until one is opened.
    this.#store(runId, simulation, experimentId === undefined);
    return simulation;
  }

  #store(runId: string, simulation: Simulation, isKeptWhole: boolean): void {
    const { scenario, result } = this.#library.runs.getFinished(runId);
    const summary = summariseSimulation(scenario, result.plans, simulation);
    this.#library.attachments.put(runId, 'simulation', isKeptWhole ? simulation : null, summary);
  }
}
