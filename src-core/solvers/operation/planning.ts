import { deriveSeed } from '../../model/random.ts';
import type { Allocation } from '../../model/result.ts';
import type { Deadline, Job } from '../engine.ts';
import type { FitCrew, FitJob, FitOutput } from './jobs.ts';
import type { Town } from './town.ts';

const HEARTBEAT_MILLISECONDS = 1000;

/** What the stages of one plan for operation share. */
export class Planning {
  readonly job: Job;
  readonly town: Town;
  /** Where an operator's search begins: the optimizer's plan, with a foothold at every station. */
  readonly entry: Allocation;
  /** Whether a time limit or a cancel has cut any search short. */
  wasStopped = false;
  /** Of the best plans so far, on practice days. */
  profits: number[] = [];
  private readonly crew: FitCrew;
  private seeds = 0;

  constructor(job: Job, town: Town, crew: FitCrew, entry: Allocation) {
    this.job = job;
    this.town = town;
    this.crew = crew;
    this.entry = entry;
  }

  nextSeed(): number {
    return deriveSeed(this.job.options.seed, this.seeds++);
  }

  /**
   * Runs fits side by side. By default each sees every day, and has practice days of its own. Where
   * only a finished fit is of use, `first-come` gives the first ones all the time that they need.
   */
  async fit(
    phase: string,
    deadline: Deadline,
    orders: (Pick<FitJob, 'start' | 'turns'> & Partial<FitJob>)[],
    sharing: 'even' | 'first-come' = 'even',
  ): Promise<FitOutput[]> {
    const jobs = orders.map((order) => ({
      held: [],
      heldOut: [],
      mayStayOut: true,
      seed: this.nextSeed(),
      ...order,
    }));
    const gauge = new Float64Array(new SharedArrayBuffer(8 * this.town.operators.length)).fill(NaN);
    const gauged =
      this.profits.length > 0 || jobs[0]?.level
        ? jobs
        : jobs.map((job, index) => (index === 0 ? { ...job, gauge } : job));
    let done = 0;
    const tell = (): void => {
      const known = Array.from(gauge).filter(Number.isFinite);
      if (known.length > 0) this.profits = known;
      this.report(jobs.length > 1 ? `${phase}: ${done} of ${jobs.length} done` : phase);
    };
    tell();
    const heartbeat = setInterval(tell, HEARTBEAT_MILLISECONDS);
    try {
      const count = (): void => void done++;
      const outputs = await (sharing === 'even'
        ? this.crew.run(gauged, deadline, count)
        : Promise.all(gauged.map((job) => this.crew.submit(job, deadline).finally(count))));
      this.wasStopped ||= outputs.some((output) => output.wasStopped);
      return outputs;
    } finally {
      clearInterval(heartbeat);
    }
  }

  report(phase: string, regret?: number): void {
    const seconds = this.job.deadline.elapsedSeconds();
    this.job.progress({
      kind: 'search',
      seconds,
      phase,
      profits: this.profits,
      bounds: [],
      regret,
    });
  }
}
