<script setup lang="ts">
import { ClipboardPaste, Copy, SearchX, Trash2 } from '@lucide/vue';
import { computed, nextTick, onMounted, onUnmounted, shallowRef, useTemplateRef, watch } from 'vue';
import { formatCount, formatFigure } from '../../../src-core/presentation/format.ts';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import IconButton from '../../ui/IconButton.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { matchesSearch } from '../../ui/plain-words.ts';
import TextField from '../../ui/TextField.vue';
import PasteDialog from '../paste/PasteDialog.vue';
import { useSession } from '../session/provide.ts';
import { cellText, isEditable, type Sheet, type SheetColumn } from '../sheets/sheet.ts';
import { isClearingKey } from './grid-columns.ts';
import { useSheetClipboard } from './sheet-clipboard.ts';
import { useSheetEditing } from './sheet-editing.ts';
import { createSheetGrid, type CellAddress, type SheetGrid } from './sheet-grid.ts';
import './grid.css';
import { useSpotlight } from './spotlight.ts';

const props = defineProps<{
  sheet: Sheet;
  /** The rows that a search or filter leaves. All of them by default. */
  rows?: number[];
  /** Heads the toolbar where nothing else fills it. */
  caption?: string;
  /** Adds a box that finds rows by the station in their first column. */
  searchable?: boolean;
  /** Follows the count of rows. */
  hint?: string;
}>();
const emit = defineEmits<{ remove: [rows: number[]] }>();
const selected = defineModel<number[]>('selected', { default: () => [] });

const session = useSession();
const spotlight = useSpotlight();
const { refusal, type } = useSheetEditing(session, () => props.sheet);

const element = useTemplateRef('element');
const focused = shallowRef<CellAddress>();
let grid: SheetGrid | undefined;
const { pasting, copyRows } = useSheetClipboard({
  sheet: () => props.sheet,
  grid: () => grid,
  selected,
});

const search = shallowRef('');
const shown = computed(() => {
  const { columns, rowCount } = props.sheet;
  const rows = props.rows ?? [...new Array(rowCount).keys()];
  if (search.value === '') return rows;
  return rows.filter((row) => matchesSearch(search.value, [cellText(columns[0], row)]));
});

function faultAt(column: SheetColumn | undefined, row: number): string | undefined {
  const path = column?.path?.(row);
  return path && session.faultAt(...path);
}

const trouble = computed(() => {
  const cell = focused.value;
  return refusal.value ?? (cell && faultAt(props.sheet.columns[cell.column], cell.row));
});
const count = computed(() => {
  const all = formatCount(props.sheet.rowCount, 'row');
  const isFiltered = shown.value.length < props.sheet.rowCount;
  return isFiltered ? `${formatFigure(shown.value.length, 'count')} of ${all}` : all;
});

onMounted(() => {
  if (!element.value) return;
  grid = createSheetGrid(
    element.value,
    { sheet: () => props.sheet, faultAt },
    {
      edited: type,
      focused: () => (focused.value = grid?.focusedCell()),
      selected: (rows) => (selected.value = rows),
    },
  );
  grid.update(shown.value);
  const faulty = spotlight.take(props.sheet);
  if (faulty) grid.focus(faulty);
});
onUnmounted(() => grid?.destroy());

// Rows are known by their number, which means another row once some are added or removed.
watch([() => props.sheet.rowCount, () => shown.value.length], () => (selected.value = []));
watch([() => props.sheet, shown, session.faults], () => grid?.update(shown.value));
watch(session.scenario, () => (refusal.value = undefined));
watch(selected, (rows) => grid?.select(rows), { flush: 'post' });

function clear(event: KeyboardEvent): void {
  const cell = isClearingKey(event) && grid?.activeCell();
  if (!cell) return;
  if (selected.value.includes(cell.row)) emit('remove', selected.value);
  else type(cell, '');
}

async function focus(cell: CellAddress): Promise<void> {
  await nextTick();
  grid?.focus(cell);
}

defineExpose({ focus });
</script>

<template>
  <PanelCard class="grow" flush>
    <div class="toolbar">
      <slot name="toolbar"
        ><h2>{{ caption }}</h2></slot
      >
      <span class="spacer" />
      <TextField
        v-if="searchable"
        v-model="search"
        type="search"
        label="Find a station"
        placeholder="Find a station"
        hide-label
      />
      <slot name="actions" />
      <AppButton v-if="isEditable(sheet)" :icon="ClipboardPaste" @click="pasting = { text: '' }">
        Paste…
      </AppButton>
      <IconButton :icon="Copy" label="Copy rows for a spreadsheet" @click="copyRows" />
    </div>
    <div v-show="shown.length > 0" ref="element" class="sheet-grid" @keydown.capture="clear" />
    <slot v-if="shown.length === 0" name="empty">
      <EmptyState :icon="SearchX" title="No station matches" />
    </slot>
    <div class="status small">
      <p v-if="trouble" class="trouble spacer" role="alert">{{ trouble }}</p>
      <p v-else class="muted spacer">{{ count }}{{ hint && ` · ${hint}` }}</p>
      <AppButton
        v-if="selected.length > 0"
        small
        variant="danger"
        :icon="Trash2"
        @click="emit('remove', selected)"
      >
        Delete {{ formatCount(selected.length, 'row') }}
      </AppButton>
    </div>
    <PasteDialog v-if="pasting" v-bind="pasting" :sheet @close="pasting = undefined" />
  </PanelCard>
</template>

<style scoped>
.toolbar,
.status {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
}

.toolbar {
  padding: var(--space-2);
  border-bottom: 1px solid var(--border);
}

h2 {
  padding-left: var(--space-1);
}

.status {
  min-height: 35px;
  padding: var(--space-1) var(--space-2) var(--space-1) var(--space-3);
  border-top: 1px solid var(--border);
}

.trouble {
  color: var(--danger);
  overflow-wrap: anywhere;
}
</style>
