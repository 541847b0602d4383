<script setup lang="ts">
import { GitCompareArrows } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import type { Table } from '../../src-core/presentation/table.ts';
import type { Sweep } from '../../src-core/model/sweep/sweep.ts';
import { sweepTable } from '../../src-core/presentation/sweep/table.ts';
import { runBadge, runName } from '../runs/run-labels.ts';
import RunBadge from '../runs/RunBadge.vue';
import AppButton from '../ui/AppButton.vue';
import TableView from '../ui/TableView.vue';

const { sweep, runs } = defineProps<{ sweep: Sweep; runs: RunSummary[] }>();

const chosen = ref<string[]>([]);

/** Each point's run comes first, and its live state stands in for the status in the last column. */
const table = computed((): Table => {
  const { columns, rows, note, ...rest } = sweepTable(sweep);
  return {
    ...rest,
    note: `${note} Tick two or more points to compare them.`,
    columns: [{ label: 'Run', unit: 'text' }, ...columns],
    rows: rows.map((row, point) => [
      runName(runs[point]),
      ...row.with(-1, runBadge(runs[point]).label),
    ]),
  };
});
</script>

<template>
  <TableView :table :max-height="480">
    <template #actions>
      <AppButton
        small
        :icon="GitCompareArrows"
        :disabled="chosen.length < 2"
        :to="`/compare?runs=${chosen.join()}&baseline=${chosen[0]}`"
      >
        Compare
      </AppButton>
    </template>
    <template #cell="{ text, row, column }">
      <span v-if="column === 0" class="run">
        <input
          v-model="chosen"
          type="checkbox"
          :value="runs[row].id"
          :disabled="runs[row].state !== 'finished'"
          :aria-label="`Compare ${text}`"
        />
        <RouterLink :to="`/runs/${runs[row].id}`">{{ text }}</RouterLink>
      </span>
      <RunBadge v-else-if="column === table.columns.length - 1" :run="runs[row]" />
      <template v-else>{{ text }}</template>
    </template>
  </TableView>
</template>

<style scoped>
.run {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  white-space: nowrap;
}
</style>
