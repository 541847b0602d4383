<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '../../src-core/presentation/comparison/comparison.ts';
import { inputDifferenceTable } from '../../src-core/presentation/comparison/input-differences.ts';
import { formatCell } from '../../src-core/presentation/table.ts';
import TableView from '../ui/TableView.vue';

const { comparison } = defineProps<{ comparison: Comparison }>();

const table = computed(() => inputDifferenceTable(comparison));

function baselineText(row: number): string {
  const column = comparison.baseline + 1;
  return formatCell(table.value.rows[row][column], table.value.columns[column]);
}
</script>

<template>
  <TableView :table empty-text="Nothing differs.">
    <template #cell="{ text, row, column }">
      <span v-if="column === 0" class="label">{{ text }}</span>
      <span v-else-if="text === baselineText(row)" class="muted">{{ text }}</span>
      <strong v-else>{{ text }}</strong>
    </template>
  </TableView>
</template>

<style scoped>
.label {
  white-space: nowrap;
}
</style>
