import { onScopeDispose } from 'vue';
import { useRouter } from 'vue-router';
import { useConfirm } from '../../ui/confirm.ts';
import { useUnsavedWork } from '../../ui/unsaved-work.ts';
import { useEditorStore } from './editor-store.ts';
import type { Session } from './session.ts';

function openCell(): HTMLElement | null {
  return document.querySelector('.ag-cell-inline-editing input');
}

/** A cell that is still being typed in hands over its value a moment after it loses focus. */
async function finishCell(): Promise<void> {
  const cell = openCell();
  if (!cell) return;
  cell.blur();
  await new Promise((resolve) => setTimeout(resolve));
}

/** Saves before the editor is left, and lets solving and closing wait for the same. */
export function useLeaveGuard({ autosave }: Session): void {
  const editor = useEditorStore();
  const confirm = useConfirm();

  async function flush(): Promise<boolean> {
    await finishCell();
    return autosave.flush();
  }

  const isDirty = (): boolean => autosave.isDirty.value || openCell() !== null;
  onScopeDispose(useUnsavedWork().register({ isDirty, flush }));

  const stopGuarding = useRouter().beforeEach(async (to, from) => {
    if (to.path === from.path || (await flush())) return true;
    const agreed = await confirm.ask({
      title: 'Leave without saving?',
      text: 'Your latest changes could not be saved, and will be lost.',
      action: 'Leave and lose changes',
      danger: true,
    });
    if (agreed) editor.abandon();
    return agreed;
  });
  onScopeDispose(stopGuarding);
}
