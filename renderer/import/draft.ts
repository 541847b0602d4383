import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { HeldFile, OwnPrices } from '../../src-core/api/contract/import.ts';
import type { FileContents } from '../../src-core/api/contract/index.ts';
import type { Layout } from '../../src-core/model/import/columns.ts';
import {
  importOptionsSchema,
  type ExampleName,
  type ImportOptions,
} from '../../src-core/model/import/options.ts';
import {
  SUGGESTED_EXAMPLE,
  EXAMPLE_PRICES,
  OWN_NAME,
} from '../../src-core/samples/example-prices.ts';
import { call } from '../api/index.ts';

const USUAL_WALK_METRES = 400;

const freshOptions = (): ImportOptions => importOptionsSchema.parse({ walk: USUAL_WALK_METRES });

function pricesOf(example: ExampleName, name: string): OwnPrices {
  const { currency, prices } = EXAMPLE_PRICES[example];
  return { currency, operator: { name, ...prices }, isConfirmed: false };
}

/** The import being prepared. It outlives the view, so that a look elsewhere loses nothing. */
export const useImportDraft = defineStore('import-draft', () => {
  const files = shallowRef<HeldFile[]>([]);
  const options = shallowRef(freshOptions());
  const name = ref('');
  const likeId = ref<string>();
  const example = ref(SUGGESTED_EXAMPLE);
  const prices = shallowRef(pricesOf(SUGGESTED_EXAMPLE, OWN_NAME));
  const step = ref<'columns' | 'shape' | 'prices'>('columns');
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
    options.value = freshOptions();
    name.value = '';
    startFrom(SUGGESTED_EXAMPLE, OWN_NAME);
    step.value = 'columns';
    await call('import.release', { fileIds: held });
  }

  function startFrom(chosen: ExampleName, operatorName = prices.value.operator.name): void {
    likeId.value = undefined;
    example.value = chosen;
    prices.value = pricesOf(chosen, operatorName);
  }

  function changePrices(changes: Partial<OwnPrices>): void {
    prices.value = { ...prices.value, ...changes };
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
    example,
    prices,
    step,
    change,
    startFrom,
    changePrices,
    add,
    remove,
    clear,
    chooseLayout,
    setUsed,
  };
});
