<script setup lang="ts">
import { computed, ref } from 'vue';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import PageTurner from '../ui/PageTurner.vue';
import { usePaging } from '../ui/paging.ts';
import SortHeader from '../ui/SortHeader.vue';
import { sortedBy, type Sorting } from '../ui/sorting.ts';
import { RUN_COLUMNS, type RunColumn } from './run-filter.ts';
import RunRow from './RunRow.vue';

const props = defineProps<{ runs: RunSummary[]; showScenario: boolean }>();
defineSlots<{ menu?(row: { run: RunSummary }): unknown }>();
/** Ids, in the order in which they were ticked. */
const selected = defineModel<string[]>('selected', { required: true });

const sorting = ref<Sorting<RunColumn>>({ key: 'number', descending: true });
const sorted = computed(() => {
  const { key, descending } = sorting.value;
  return sortedBy(props.runs, RUN_COLUMNS[key], descending);
});
const { page, shown } = usePaging(() => sorted.value);

const ticked = computed(() => new Set(selected.value));
const tickedOnPage = computed(() => shown.value.filter(({ id }) => ticked.value.has(id)).length);

function select(runs: RunSummary[], isSelected: boolean): void {
  const ids = runs.map((run) => run.id);
  const others = selected.value.filter((id) => !ids.includes(id));
  selected.value = isSelected ? [...others, ...ids] : others;
}
</script>

<template>
  <p v-if="runs.length === 0" class="none muted">No runs to show.</p>
  <div v-else class="scroller">
    <table class="data-table" aria-label="Runs">
      <thead>
        <tr>
          <th scope="col" class="tick">
            <input
              type="checkbox"
              aria-label="Select all runs on this page"
              :checked="tickedOnPage === shown.length"
              :indeterminate="tickedOnPage > 0 && tickedOnPage < shown.length"
              @change="select(shown, tickedOnPage < shown.length)"
            />
          </th>
          <SortHeader v-model="sorting" sort-key="number">Run</SortHeader>
          <SortHeader v-model="sorting" sort-key="subject">
            {{ showScenario ? 'Scenario and market' : 'Market and engine' }}
          </SortHeader>
          <SortHeader v-model="sorting" sort-key="status">Status</SortHeader>
          <SortHeader v-model="sorting" sort-key="profit" numeric>Forecast a day</SortHeader>
          <SortHeader v-model="sorting" sort-key="served" numeric>Served</SortHeader>
          <SortHeader v-model="sorting" sort-key="cars" numeric>Cars</SortHeader>
          <SortHeader v-model="sorting" sort-key="gap" numeric>Gap</SortHeader>
          <th v-if="$slots.menu" scope="col"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <RunRow
          v-for="run in shown"
          :key="run.id"
          :run
          :show-scenario
          :selected="ticked.has(run.id)"
          @update:selected="select([run], $event)"
        >
          <template v-if="$slots.menu" #default><slot name="menu" :run /></template>
        </RunRow>
      </tbody>
    </table>
  </div>
  <PageTurner v-model="page" :count="runs.length" />
</template>

<style scoped>
.none {
  padding: var(--space-4);
}

.scroller {
  position: relative;
  overflow: auto;
}

thead {
  white-space: nowrap;
}

th.tick {
  padding-right: 0;
}

input {
  display: block;
}
</style>
