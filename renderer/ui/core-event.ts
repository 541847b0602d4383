import { onScopeDispose } from 'vue';
import type { EventName, Events } from '../../src-core/api/contract/index.ts';
import { on } from '../api/index.ts';

/** Listens to the core for as long as the calling component or store lives. */
export function useCoreEvent<Name extends EventName>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): void {
  onScopeDispose(on(name, listener));
}
