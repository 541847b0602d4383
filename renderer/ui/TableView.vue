<script setup lang="ts">
import { Copy } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { spreadsheetRows } from '../../src-core/presentation/spreadsheet-text.ts';
import {
  cellValue,
  columnHeading,
  formatCell,
  isFigureColumn,
  type Cell,
  type Table,
} from '../../src-core/presentation/table.ts';
import { useAction } from './action.ts';
import { copyText, tabSeparated } from './clipboard.ts';
import IconButton from './IconButton.vue';
import PageTurner from './PageTurner.vue';
import { usePaging } from './paging.ts';
import PanelCard from './PanelCard.vue';
import { matchesSearch } from './plain-words.ts';
import SortHeader from './SortHeader.vue';
import { sortedBy, type Sorting } from './sorting.ts';
import TextField from './TextField.vue';
import { useToasts } from './toasts.ts';

/** A shorter table is quicker to read than to search. */
const SEARCH_FROM_ROWS = 16;

const { table, emptyText = 'Nothing to list.' } = defineProps<{
  table: Table;
  /** In pixels. Beyond it the rows scroll under their headings. */
  maxHeight?: number;
  emptyText?: string;
}>();
defineSlots<{
  actions?(): unknown;
  'row-actions'?(place: { row: number }): unknown;
  /** `row` and `column` index the table as it was given, however it is sorted. */
  cell?(cell: { value: Cell; text: string; row: number; column: number }): unknown;
}>();

const toasts = useToasts();
const sorting = ref<Sorting<number>>();
const search = ref('');

const canSearch = computed(
  () => table.rows.length >= SEARCH_FROM_ROWS && !table.columns.every(isFigureColumn),
);
const isSearched = computed(() => canSearch.value && search.value.trim() !== '');

function matches(row: number): boolean {
  const texts = table.rows[row].filter((cell) => typeof cell === 'string');
  return matchesSearch(search.value, texts);
}

const order = computed(() => {
  const rows = [...table.rows.keys()].filter((row) => !isSearched.value || matches(row));
  if (!sorting.value) return rows;
  const { key, descending } = sorting.value;
  return sortedBy(rows, (row) => cellValue(table.rows[row][key]), descending);
});
/** The total is that of all rows, and would mislead under some of them. */
const total = computed(() => (isSearched.value ? undefined : table.total));
const { page, shown } = usePaging(() => order.value);

const scroller = useTemplateRef('scroller');
watch([sorting, search], () => (page.value = 0));
watch([page, sorting], () => scroller.value?.scrollTo({ top: 0 }));

const copy = useAction(() => {
  const rows = order.value.map((row) => table.rows[row]);
  copyText(tabSeparated(spreadsheetRows({ ...table, rows, total: total.value })));
  toasts.success('Copied the table. Paste it into a spreadsheet.');
});
</script>

<template>
  <PanelCard :title="table.title" :note="table.note" flush>
    <template #actions>
      <TextField
        v-if="canSearch"
        v-model="search"
        class="search"
        type="search"
        :label="`Search table: ${table.title}`"
        placeholder="Search"
        hide-label
      />
      <slot name="actions" />
      <IconButton :icon="Copy" :label="`Copy table: ${table.title}`" @click="copy.run" />
    </template>
    <p v-if="table.rows.length === 0" class="empty muted">{{ emptyText }}</p>
    <p v-else-if="order.length === 0" class="empty muted">No row matches “{{ search }}”.</p>
    <div
      v-else
      ref="scroller"
      class="scroller"
      :style="{ maxHeight: maxHeight && `${maxHeight}px` }"
    >
      <table class="data-table" :aria-label="table.title">
        <thead>
          <tr>
            <template v-for="(column, index) in table.columns" :key="index">
              <SortHeader v-model="sorting" :sort-key="index" :numeric="isFigureColumn(column)">
                <template v-if="column.label">{{ columnHeading(column) }}</template>
                <span v-else class="visually-hidden">Row</span>
              </SortHeader>
            </template>
            <th v-if="$slots['row-actions']"><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="row in shown" :key="row">
            <td
              v-for="(column, index) in table.columns"
              :key="index"
              :class="{ numeric: isFigureColumn(column) }"
            >
              <slot
                name="cell"
                :value="table.rows[row][index]"
                :text="formatCell(table.rows[row][index], column)"
                :row
                :column="index"
              >
                {{ formatCell(table.rows[row][index], column) }}
              </slot>
            </td>
            <td v-if="$slots['row-actions']" class="row-actions">
              <slot name="row-actions" :row />
            </td>
          </tr>
        </tbody>
        <tfoot v-if="total">
          <tr>
            <td
              v-for="(column, index) in table.columns"
              :key="index"
              :class="{ numeric: isFigureColumn(column) }"
            >
              {{ formatCell(total[index], column) }}
            </td>
            <td v-if="$slots['row-actions']" />
          </tr>
        </tfoot>
      </table>
    </div>
    <PageTurner v-model="page" :count="order.length" />
  </PanelCard>
</template>

<style scoped>
.scroller {
  position: relative;
  overflow: auto;
}

.search {
  width: 180px;
}

.empty {
  padding: var(--space-4);
}

td {
  overflow-wrap: break-word;
}

.data-table .row-actions {
  width: 0;
  padding: 0 var(--space-2);
}

.data-table tfoot td {
  position: sticky;
  bottom: 0;
  border-top: 1px solid var(--border);
  border-bottom: 0;
  background: var(--surface-sunken);
  font-weight: 600;
}
</style>
