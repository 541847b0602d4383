import { onScopeDispose, watch } from 'vue';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { useToasts, type Toast } from '../../ui/toasts.ts';
import { describeChange } from '../edits/describe-change.ts';
import { useSession } from './provide.ts';

/** `label` names the step for undo, as in "Delete stations", and `done` opens the message. */
type AnnouncedEdit = (label: string, done: string, change: (before: Scenario) => Scenario) => void;

/** For edits that take something away: asks nothing, then says what went and offers to undo. */
export function useAnnouncedEdit(): AnnouncedEdit {
  const { scenario, edit, undo } = useSession();
  const toasts = useToasts();
  const offer: Toast['action'] = { label: 'Undo', run: undo };

  // The offer holds only while its edit is the last one, and in sight.
  function withdraw(): void {
    toasts.shown.filter(({ action }) => action === offer).forEach(toasts.dismiss);
  }
  watch(scenario, withdraw, { flush: 'sync' });
  onScopeDispose(withdraw);

  return (label, done, change) => {
    const before = scenario.value;
    try {
      edit(label, change(before));
      toasts.success(`${done} ${describeChange(before, scenario.value)}`, offer);
    } catch (error) {
      toasts.failure(error);
    }
  };
}
