import { useRouter } from 'vue-router';
import type { FileContents, ScenarioSummary } from '../../src-core/api/contract/index.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import { call, openFiles } from '../api/index.ts';
import { useToasts } from '../ui/toasts.ts';

/** The ways into the library. Each ends in the editor, where there is one scenario to show. */
export interface NewScenarios {
  addBlank(): Promise<void>;
  addSample(id: string): Promise<void>;
  addFiles(files: FileContents[]): Promise<void>;
  pickFiles(): Promise<void>;
}

export function useNewScenarios(): NewScenarios {
  const router = useRouter();
  const toasts = useToasts();

  async function edit({ id }: ScenarioSummary): Promise<void> {
    await router.push(`/scenarios/${id}`);
  }

  async function addFiles(files: FileContents[]): Promise<void> {
    const added: ScenarioSummary[] = [];
    for (const file of files) {
      try {
        const { summary, warnings } = await call('scenarios.importFile', { file });
        added.push(summary);
        if (warnings.length > 0) toasts.warning(warnings.join('\n'));
      } catch (error) {
        toasts.failure(error);
      }
    }
    if (added.length === 1) await edit(added[0]);
    if (added.length <= 1) return;
    await router.push('/');
    toasts.success(`Added ${formatCount(added.length, 'scenario')}.`);
  }

  return {
    addFiles,
    async addBlank() {
      await router.push('/new');
    },
    async addSample(id) {
      await edit(await call('samples.add', { id }));
    },
    async pickFiles() {
      const request = { title: 'Open scenario files', extensions: ['json'], multiple: true };
      await addFiles(await openFiles(request));
    },
  };
}
