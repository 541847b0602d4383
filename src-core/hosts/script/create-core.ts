import { createCore as startCore, type Core, type CoreOptions } from '../../api/core.ts';
import { PlannerError } from '../../model/errors.ts';

/** What better-sqlite3 is built for. An older Node loads it unchecked, and the process crashes. */
const SQLITE_NODE_API = 10;

/**
 * The whole app without a window, on the library in `libraryDirectory`. It starts even where that
 * cannot be opened: the call `library.status` then says why. It needs Node 24.
 */
export function createCore(options: CoreOptions): Core {
  if (Number(process.versions.napi) < SQLITE_NODE_API) {
    throw new PlannerError(
      'storage',
      `createCore needs Node 24: its database does not run under Node ${process.versions.node}. ` +
        'Start the script with "npx node", which is the Node that comes with Carshare Planner.',
    );
  }
  return startCore(options);
}
