import { useRouter } from 'vue-router';
import type { ScenarioSummary } from '../../src-core/api/contract/index.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import { call, saveFile } from '../api/index.ts';
import { useConfirm } from '../ui/confirm.ts';
import { useToasts } from '../ui/toasts.ts';

type Row = Pick<ScenarioSummary, 'id' | 'name' | 'hasDraft' | 'runCount'>;

export interface ScenarioActions {
  duplicate(row: Row): Promise<void>;
  exportFile(row: Row): Promise<void>;
  trash(rows: Row[]): Promise<void>;
  restore(rows: Row[]): Promise<void>;
  purge(rows: Row[]): Promise<void>;
}

function named(rows: Row[]): string {
  return rows.length === 1 ? `“${rows[0].name}”` : formatCount(rows.length, 'scenario');
}

function idsOf(rows: Row[]): { ids: string[] } {
  return { ids: rows.map((row) => row.id) };
}

export function useScenarioActions(): ScenarioActions {
  const router = useRouter();
  const toasts = useToasts();
  const confirm = useConfirm();

  async function restore(rows: Row[]): Promise<void> {
    await call('scenarios.restore', idsOf(rows));
    toasts.success(`Restored ${named(rows)}.`);
  }

  return {
    restore,
    async duplicate({ id }) {
      const copy = await call('scenarios.duplicate', { id });
      await router.push(`/scenarios/${copy.id}`);
      toasts.success(`You are now editing the variant ${named([copy])}.`);
    },
    async exportFile({ id, hasDraft }) {
      const file = await call('scenarios.exportFile', { id });
      if (!(await saveFile(file))) return;
      if (hasDraft) toasts.warning(`${file.name} holds the last valid state, not the draft.`);
      else toasts.success(`Exported ${file.name}.`);
    },
    async trash(rows) {
      await call('scenarios.trash', idsOf(rows));
      const undo = { label: 'Undo', run: () => restore(rows) };
      toasts.success(`Moved ${named(rows)} to the trash.`, undo);
    },
    async purge(rows) {
      const runCount = rows.reduce((count, row) => count + row.runCount, 0);
      const runs = runCount > 0 ? `, with ${formatCount(runCount, 'run')}` : '';
      const agreed = await confirm.ask({
        title: 'Delete for good?',
        text: `This deletes ${named(rows)}${runs}. It cannot be undone.`,
        action: 'Delete',
        danger: true,
      });
      if (agreed) await call('scenarios.purge', idsOf(rows));
    },
  };
}
