<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  comparisonIndicatorTable,
  type Comparison,
} from '../../src-core/presentation/comparison/comparison.ts';
import { ROLE_NAMES } from '../../src-core/presentation/names.ts';
import type { FieldOption } from '../ui/field.ts';
import SegmentedControl from '../ui/SegmentedControl.vue';
import TableView from '../ui/TableView.vue';

const WHOSE: FieldOption<number | 'all'>[] = [
  { value: 'all', label: 'Together' },
  ...ROLE_NAMES.map((label, value) => ({ value, label })),
];

const { comparison } = defineProps<{ comparison: Comparison }>();

const whose = ref(WHOSE[0].value);
const hasFollower = computed(() => comparison.runs.some(({ operators }) => operators.length > 1));
const table = computed(() => {
  const operator = whose.value !== 'all' && hasFollower.value ? whose.value : undefined;
  return comparisonIndicatorTable(comparison, operator);
});
</script>

<template>
  <TableView class="wide-table" :table>
    <template v-if="hasFollower" #actions>
      <SegmentedControl v-model="whose" label="Operator" hide-label :options="WHOSE" />
    </template>
    <template #cell="{ text, column }">
      <span :class="{ 'small muted': table.columns[column].unit === 'growth' }">{{ text }}</span>
    </template>
  </TableView>
</template>
