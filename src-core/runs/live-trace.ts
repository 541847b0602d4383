import type { TracePoint } from '../model/trace.ts';

const BATCH_MS = 200;

/** Gathers a run's points, and passes them on in batches: CAGA gives hundreds a second. */
export class LiveTrace {
  readonly points: TracePoint[] = [];
  readonly #onBatch: (offset: number, points: TracePoint[]) => void;
  #sent = 0;
  #timer?: NodeJS.Timeout;

  constructor(onBatch: (offset: number, points: TracePoint[]) => void) {
    this.#onBatch = onBatch;
  }

  add(point: TracePoint): void {
    this.points.push(point);
    this.#timer ??= setTimeout(() => this.flush(), BATCH_MS);
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const offset = this.#sent;
    this.#sent = this.points.length;
    if (this.#sent > offset) this.#onBatch(offset, this.points.slice(offset));
  }
}
