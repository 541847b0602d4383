import { createPinia, disposePinia, setActivePinia } from 'pinia';
import { onTestFinished, vi } from 'vitest';
import { effectScope } from 'vue';

/** Stands in for `renderer/api/index.ts`: `vi.mock(thatPath, () => import(thisPath))`. */
export const call = vi.fn();
export const on = vi.fn();

/** Joins the page's code to a core for one test. Only plain data crosses, as over the bridge. */
export function connectPage(core) {
  call.mockReset().mockImplementation(async (name, args) => {
    return structuredClone(await core.call(name, structuredClone(args)));
  });
  on.mockImplementation((name, listener) =>
    core.subscribe((event) => event.name === name && listener(structuredClone(event.payload))),
  );
  const pinia = setActivePinia(createPinia());
  const scope = effectScope();
  onTestFinished(() => {
    scope.stop();
    disposePinia(pinia);
  });
  return scope;
}
