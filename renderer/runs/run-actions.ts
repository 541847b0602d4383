import { CircleStop, FileJson, FolderOpen, RotateCw, Trash2 } from '@lucide/vue';
import { useRoute, useRouter } from 'vue-router';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import { call, saveFile } from '../api/index.ts';
import { useConfirm } from '../ui/confirm.ts';
import type { MenuItem } from '../ui/menu.ts';
import { isUnderWay, runName } from './run-labels.ts';

export interface RunActions {
  /** Queues the run again, on its scenario as it was then, and opens the new run. */
  repeat(run: RunSummary): Promise<void>;
  /** Asks first. */
  remove(runs: RunSummary[]): Promise<void>;
  menu(run: RunSummary): MenuItem[];
}

export function useRunActions(): RunActions {
  const route = useRoute();
  const router = useRouter();
  const confirm = useConfirm();

  async function repeat({ id }: RunSummary): Promise<void> {
    const repeated = await call('runs.repeat', { id });
    await router.push(`/runs/${repeated.id}`);
  }

  async function remove(runs: RunSummary[]): Promise<void> {
    const subject = runs.length === 1 ? runName(runs[0]) : formatCount(runs.length, 'run');
    const agreed = await confirm.ask({
      title: `Delete ${subject.toLowerCase()}?`,
      text: 'Plans and their simulations are deleted for good. Scenarios stay as they are.',
      action: 'Delete',
      danger: true,
    });
    if (!agreed) return;
    const ids = runs.map((run) => run.id);
    await call('runs.delete', { ids });
    if (ids.some((id) => route.path === `/runs/${id}`)) await router.replace('/runs');
  }

  async function save({ id }: RunSummary, part: 'result' | 'scenario'): Promise<void> {
    await saveFile(await call('runs.exportFile', { id, part }));
  }

  function menu(run: RunSummary): MenuItem[] {
    return [
      isUnderWay(run)
        ? { label: 'Stop', icon: CircleStop, run: () => call('runs.cancel', { id: run.id }) }
        : { label: 'Run again unchanged', icon: RotateCw, run: () => repeat(run) },
      {
        label: 'Open scenario',
        icon: FolderOpen,
        run: () => router.push(`/scenarios/${run.scenarioId}`),
      },
      {
        label: 'Save result file…',
        icon: FileJson,
        disabled: run.state !== 'finished',
        run: () => save(run, 'result'),
      },
      { label: 'Save scenario as it was…', icon: FileJson, run: () => save(run, 'scenario') },
      {
        label: 'Delete…',
        icon: Trash2,
        danger: true,
        // The runs of a study or sweep go only with the whole.
        disabled: run.experimentId !== undefined,
        run: () => remove([run]),
      },
    ];
  }

  return { repeat, remove, menu };
}
