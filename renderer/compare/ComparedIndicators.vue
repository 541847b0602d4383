<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  comparedRoles,
  comparisonIndicatorTable,
  type Comparison,
} from '../../src-core/presentation/comparison/comparison.ts';
import type { FieldOption } from '../ui/field.ts';
import SegmentedControl from '../ui/SegmentedControl.vue';
import TableView from '../ui/TableView.vue';

const { comparison } = defineProps<{ comparison: Comparison }>();
const whose = ref<number | 'all'>('all');

const roles = computed(() => comparedRoles(comparison));
const options = computed((): FieldOption<number | 'all'>[] => [
  { value: 'all', label: 'Together' },
  ...roles.value.map((label, value) => ({ value, label })),
]);
const hasFollower = computed(() => roles.value.length > 1);
const table = computed(() => {
  const operator = whose.value !== 'all' && hasFollower.value ? whose.value : undefined;
  return comparisonIndicatorTable(comparison, operator);
});
</script>

<template>
  <TableView class="wide-table" :table>
    <template v-if="hasFollower" #actions>
      <SegmentedControl v-model="whose" label="Operator" hide-label :options />
    </template>
    <template #cell="{ text, column }">
      <span :class="{ 'small muted': table.columns[column].unit === 'growth' }">{{ text }}</span>
    </template>
  </TableView>
</template>
