import type { Scenario } from '../../../src-core/model/scenario.ts';
import { useToasts } from '../../ui/toasts.ts';
import { describeChange } from '../edits/describe-change.ts';
import { useSession } from './provide.ts';

/** For edits that take something away: asks nothing, then says what went and offers to undo. */
export function useAnnouncedEdit(): (
  label: string,
  change: (scenario: Scenario) => Scenario,
) => void {
  const session = useSession();
  const toasts = useToasts();

  return (label, change) => {
    const before = session.scenario.value;
    try {
      const after = change(before);
      session.edit(label, after);
      const undo = (): void => {
        if (session.scenario.value === after) session.undo();
        else
          toasts.hint('There are later edits. Use Undo in the editor to step back through them.');
      };
      toasts.success(describeChange(before, after), { label: 'Undo', run: undo });
    } catch (error) {
      toasts.failure(error);
    }
  };
}
