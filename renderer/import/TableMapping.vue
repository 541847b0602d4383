<script setup lang="ts">
import { computed } from 'vue';
import {
  KIND_LABELS,
  missingColumns,
  TABLE_KINDS,
  type Columns,
  type TableKind,
} from '../../src-core/model/import/columns.ts';
import type { TablePreview } from '../../src-core/model/import/inspection.ts';
import AppButton from '../ui/AppButton.vue';
import CheckField from '../ui/CheckField.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PanelCard from '../ui/PanelCard.vue';
import SelectField from '../ui/SelectField.vue';
import { useImportDraft } from './draft.ts';
import RowFilters from './RowFilters.vue';
import RowPreview from './RowPreview.vue';

/** Tables with one header, which share their layout. */
const { tables } = defineProps<{ tables: TablePreview[] }>();

const KINDS = TABLE_KINDS.map((value) => ({ value, label: KIND_LABELS[value] }));

const draft = useImportDraft();
const table = computed(() => tables.find(({ rows }) => rows.length > 0) ?? tables[0]);
const layout = computed(() => draft.options.layouts[table.value.signature] ?? table.value.layout);
const isChosen = computed(() => table.value.signature in draft.options.layouts);
const isUsed = ({ name }: TablePreview): boolean => !draft.options.skipTables.includes(name);

const holdsTrips = computed(() => ['orders', 'demand'].includes(layout.value?.kind ?? ''));

const title = computed(() =>
  tables.length > 1 ? `${tables.length} tables with the same columns` : table.value.name,
);
const note = computed(
  () => `${table.value.form}. Columns as ${isChosen.value ? 'you chose them' : 'guessed'}.`,
);
const trouble = computed(() => {
  if (!layout.value) return 'This table was not recognised. Say what it holds, or leave it out.';
  const missing = missingColumns(layout.value);
  if (missing.length > 0) return `Choose a column for ${missing.join(' and ')}.`;
  return table.value.rows.length === 0 ? 'This table has a header but no rows.' : undefined;
});

function chooseKind(kind: TableKind | undefined): void {
  if (kind) draft.chooseLayout(table.value.signature, { kind, columns: table.value.guesses[kind] });
}

function chooseColumns(columns: Columns): void {
  if (layout.value) draft.chooseLayout(table.value.signature, { kind: layout.value.kind, columns });
}
</script>

<template>
  <PanelCard :title :note>
    <template #actions>
      <AppButton v-if="isChosen" small variant="quiet" @click="draft.chooseLayout(table.signature)"
        >Guess again</AppButton
      >
      <SelectField
        inline
        label="Holds"
        :model-value="layout?.kind"
        :options="KINDS"
        @update:model-value="chooseKind"
      />
    </template>
    <template v-if="tables.some(isUsed)">
      <NoticeBox v-if="trouble" tone="warning">{{ trouble }}</NoticeBox>
      <RowPreview :table :layout @choose="chooseColumns" />
    </template>
    <RowFilters :table :can-add="holdsTrips && tables.some(isUsed)" />
    <div class="row uses">
      <CheckField
        v-for="each in tables"
        :key="each.name"
        :label="tables.length > 1 ? each.name : 'Use this table'"
        :model-value="isUsed(each)"
        @update:model-value="draft.setUsed(each.name, $event === true)"
      />
    </div>
  </PanelCard>
</template>

<style scoped>
.uses {
  column-gap: var(--space-4);
}
</style>
