import { BRIDGE_NAME, type Transport } from '../../src-core/api/contract/desktop.ts';
import type { Call, EventName, Events } from '../../src-core/api/contract/index.ts';
import { createBrowserHost } from './browser-host.ts';
import { createDesktopHost } from './desktop-host.ts';

type On = <Name extends EventName>(
  name: Name,
  listener: (payload: Events[Name]) => void,
) => () => void;

const bridge: Transport | undefined = Reflect.get(globalThis, BRIDGE_NAME);
const host = bridge ? createDesktopHost(bridge) : createBrowserHost();

/** Asks the core. It rejects with a `PlannerError`. */
export const call = host.client.call as Call;

/** Listens to the core, until the function that it returns is called. */
export const on = host.client.on as On;

export const {
  kind: hostKind,
  openFiles,
  saveFile,
  onMenuCommand,
  onFilesOpened,
  onBeforeClose,
} = host;
