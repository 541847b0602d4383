<script setup lang="ts">
import { computed } from 'vue';
import { assumptionTables, optionsTable } from '../../../src-core/presentation/run/assumptions.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import TableView from '../../ui/TableView.vue';

const { analysis, productVersion } = defineProps<{
  analysis: RunAnalysis;
  productVersion: string;
}>();

const options = computed(() => ({
  ...optionsTable(analysis),
  note: `Solved with Carshare Planner ${productVersion}.`,
}));
</script>

<template>
  <div class="columns">
    <div class="stack">
      <TableView v-for="table in assumptionTables(analysis.scenario)" :key="table.title" :table />
    </div>
    <div><TableView :table="options" /></div>
  </div>
</template>
