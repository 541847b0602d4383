<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { columnTitle } from '../../src-core/model/import/columns.ts';
import type { TablePreview } from '../../src-core/model/import/inspection.ts';
import { filterValues, type RowFilter } from '../../src-core/model/import/options.ts';
import AppButton from '../ui/AppButton.vue';
import IconButton from '../ui/IconButton.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { useImportDraft } from './draft.ts';

const { table } = defineProps<{ table: TablePreview; canAdd: boolean }>();

const EFFECTS = [
  { value: false, label: 'Leave out rows where' },
  { value: true, label: 'Keep only rows where' },
];

const draft = useImportDraft();
const titles = computed(() => table.header.map((_, column) => columnTitle(table.header, column)));
const columns = computed(() => titles.value.map((value) => ({ value, label: value })));
const own = computed(() =>
  draft.options.filters.filter(({ column }) => titles.value.includes(column)),
);

const listOf = (values: string[]): string =>
  values.map((value) => (value.includes(',') ? `"${value}"` : value)).join(', ');

function hintFor({ column }: RowFilter): string {
  const seen = table.categories[titles.value.indexOf(column)];
  return seen.length > 0 ? `In the first rows: ${listOf(seen)}` : 'Separate values by commas.';
}

function add(): void {
  const sorting = table.categories.findLastIndex(({ length }) => length > 1);
  const filter = { column: titles.value[Math.max(0, sorting)], values: [], keeps: false };
  draft.change({ filters: [...draft.options.filters, filter] });
}

/** Without changes, the filter goes. */
function update(filter: RowFilter, changes?: Partial<RowFilter>): void {
  const filters = draft.options.filters.flatMap((each) => {
    if (each !== filter) return [each];
    return changes ? [{ ...each, ...changes }] : [];
  });
  draft.change({ filters });
}

function setValues(filter: RowFilter, event: Event): void {
  update(filter, { values: filterValues((event.target as HTMLInputElement).value) });
}
</script>

<template>
  <div v-for="(filter, index) in own" :key="index" class="filter">
    <SelectField
      label="Filter"
      :model-value="filter.keeps"
      :options="EFFECTS"
      @update:model-value="update(filter, { keeps: $event })"
    />
    <SelectField
      label="Column"
      :model-value="filter.column"
      :options="columns"
      @update:model-value="update(filter, { column: $event })"
    />
    <TextField
      label="Is one of"
      :hint="hintFor(filter)"
      :model-value="listOf(filter.values)"
      @change="setValues(filter, $event)"
    />
    <IconButton :icon="X" label="Remove the filter" @click="update(filter)" />
  </div>
  <div v-if="canAdd"><AppButton small :icon="Plus" @click="add">Filter rows</AppButton></div>
</template>

<style scoped>
.filter {
  display: grid;
  grid-template-columns: 190px 190px minmax(0, 1fr) auto;
  align-items: start;
  gap: var(--space-2);
}

.filter > :last-child {
  margin-top: 22px;
}
</style>
