import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { HeldFile } from '../../src-core/api/contract/import.ts';
import type { FileContents } from '../../src-core/api/contract/index.ts';
import type { Layout } from '../../src-core/model/import/columns.ts';
import { importOptionsSchema, type ImportOptions } from '../../src-core/model/import/options.ts';
import { call } from '../api/index.ts';

/** The import being prepared. It outlives the view, so that a look elsewhere loses nothing. */
export const useImportDraft = defineStore('import-draft', () => {
  const files = shallowRef<HeldFile[]>([]);
  const options = shallowRef<ImportOptions>(importOptionsSchema.parse({}));
  const name = ref('');
  const likeId = ref<string>();
  const step = ref<'columns' | 'shape'>('columns');
  const fileIds = computed(() => files.value.map(({ id }) => id));

  function change(changes: Partial<ImportOptions>): void {
    options.value = { ...options.value, ...changes };
  }

  async function add(added: FileContents[]): Promise<void> {
    if (files.value.length === 0) change({ layouts: await call('import.layouts') });
    for (const file of added) {
      const held = await call('import.hold', { file });
      files.value = [...files.value, held];
      step.value = 'columns';
    }
  }

  async function remove(id: string): Promise<void> {
    files.value = files.value.filter((file) => file.id !== id);
    await call('import.release', { fileIds: [id] });
  }

  async function clear(): Promise<void> {
    const held = fileIds.value;
    files.value = [];
    options.value = importOptionsSchema.parse({});
    name.value = '';
    likeId.value = undefined;
    step.value = 'columns';
    await call('import.release', { fileIds: held });
  }

  /** Without a layout, the table goes back to the guess. */
  function chooseLayout(signature: string, layout?: Layout): void {
    const others = Object.entries(options.value.layouts).filter(([key]) => key !== signature);
    change({ layouts: Object.fromEntries(layout ? [...others, [signature, layout]] : others) });
  }

  function setUsed(tableName: string, isUsed: boolean): void {
    const others = options.value.skipTables.filter((skipped) => skipped !== tableName);
    change({ skipTables: isUsed ? others : [...others, tableName] });
  }

  return {
    files,
    fileIds,
    options,
    name,
    likeId,
    step,
    change,
    add,
    remove,
    clear,
    chooseLayout,
    setUsed,
  };
});
