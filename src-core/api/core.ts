import { Emitter } from '../library/emitter.ts';
import { openLibrary, type Library } from '../library/library.ts';
import { createWorkerPool, type PoolOptions } from '../runs/pool.ts';
import { RunQueue } from '../runs/queue.ts';
import { StoredSimulations } from '../runs/stored-simulations.ts';
import { Cancellations } from './cancellations.ts';
import type { Call, CoreEvent } from './contract/index.ts';
import { createDispatch, type Dispatch } from './dispatch.ts';
import type { CoreContext } from './handlers/context.ts';

const BACKUP_CHECK_MS = 60 * 60 * 1000;

export interface CoreOptions {
  libraryDirectory: string;
  pool?: PoolOptions;
}

/** The whole app without a window. Each host carries its calls and events, and adds nothing to them. */
export interface Core {
  call: Call;
  /** The same as `call`, for a name and arguments that come from outside. */
  dispatch: Dispatch;
  subscribe(listener: (event: CoreEvent) => void): () => void;
  close(): Promise<void>;
}

/** Returns a function that ends the backups. */
function keepDailyBackups(library: Library): () => void {
  let isEnded = false;
  const backUp = (): void => {
    library.backups.keepDaily().catch((error: Error) => {
      // Closing the library cuts a backup short, and the next start makes it again.
      if (!isEnded) process.emitWarning(`The daily backup failed: ${error.message}`);
    });
  };
  const timer = setInterval(backUp, BACKUP_CHECK_MS).unref();
  backUp();
  return () => {
    isEnded = true;
    clearInterval(timer);
  };
}

/** Starts even where the library cannot be opened: `library.status` then says why. */
export function createCore(options: CoreOptions): Core {
  const events = new Emitter<CoreEvent>();
  const emit: CoreContext['emit'] = (name, payload) => events.emit({ name, payload } as CoreEvent);

  const library = openLibrary(options.libraryDirectory);
  const pool = createWorkerPool(options.pool);
  const simulations = new StoredSimulations(library, pool);
  const queue = new RunQueue(library, pool, {
    onProgress: (id, offset, points) => emit('runs.progress', { id, offset, points }),
    onFinished: (id) => void simulations.summarise([id]),
    onWriteFailed: (error) => emit('library.writeFailed', error),
  });
  library.subscribe((event) => events.emit(event));
  const endBackups = keepDailyBackups(library);
  const cancellations = new Cancellations();
  const dispatch = createDispatch({ library, queue, pool, simulations, cancellations, emit });

  return {
    call: dispatch as Call,
    dispatch,
    subscribe: (listener) => events.subscribe(listener),
    async close() {
      endBackups();
      queue.close();
      library.close();
      await pool.close();
    },
  };
}
