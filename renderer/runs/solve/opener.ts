import { reactive, ref, shallowRef } from 'vue';
import type { ScenarioRecord } from '../../../src-core/api/contract/index.ts';
import { call } from '../../api/index.ts';
import { useAction } from '../../ui/action.ts';
import { useUnsavedWork } from '../../ui/unsaved-work.ts';

export interface DialogOpener {
  /** The scenario as it stood when the dialog was last opened. */
  record: ScenarioRecord | undefined;
  isOpen: boolean;
  /** As the dialog's key, it gives each opening a fresh form. */
  openings: number;
  open: () => Promise<void>;
}

/** Opens the solve, sweep or study dialog, once the edits under way are saved. */
export function useDialogOpener(button: { scenarioId: string; disabled?: boolean }): DialogOpener {
  const unsavedWork = useUnsavedWork();
  const record = shallowRef<ScenarioRecord>();
  const isOpen = ref(false);
  const openings = ref(0);

  const { run: open } = useAction(async () => {
    if (button.disabled || isOpen.value || !(await unsavedWork.settle())) return;
    record.value = await call('scenarios.get', { id: button.scenarioId });
    openings.value++;
    isOpen.value = true;
  });

  return reactive({ record, isOpen, openings, open });
}
