import { onScopeDispose } from 'vue';
import { hostKind, onBeforeClose } from '../api/index.ts';
import { useConfirm } from '../ui/confirm.ts';
import { useUnsavedWork } from '../ui/unsaved-work.ts';
import { useWindowEvent } from '../ui/window-event.ts';

/** Stores the last edit before the window goes, and asks where that fails. */
export function useCloseGuard(): void {
  const work = useUnsavedWork();
  const confirm = useConfirm();

  async function mayClose(): Promise<boolean> {
    if (await work.settle()) return true;
    return confirm.ask({
      title: 'Close without saving?',
      text: 'Your latest changes could not be saved, and will be lost.',
      action: 'Close and lose changes',
      danger: true,
    });
  }

  onScopeDispose(onBeforeClose(mayClose));
  useWindowEvent('blur', () => void work.settle());

  // A browser cannot wait for a save, but its own question buys the time for one.
  useWindowEvent('beforeunload', (event) => {
    if (hostKind !== 'browser' || !work.isDirty()) return;
    void work.settle();
    event.preventDefault();
  });
}
