<script setup lang="ts">
import { computed } from 'vue';
import {
  assumptionSentences,
  assumptionTables,
  optionsTable,
} from '../../../src-core/model/analysis/assumptions.ts';
import type { RunAnalysis } from '../../../src-core/model/analysis/run.ts';
import TableView from '../../ui/TableView.vue';
import SentencePanel from '../SentencePanel.vue';

const { analysis, productVersion } = defineProps<{
  analysis: RunAnalysis;
  productVersion: string;
}>();

const tables = computed(() => [
  ...assumptionTables(analysis.scenario),
  { ...optionsTable(analysis), note: `Solved with Carshare Planner ${productVersion}.` },
]);
</script>

<template>
  <div class="columns">
    <TableView v-for="table in tables" :key="table.title" :table />
    <SentencePanel title="What the model assumes" :sentences="assumptionSentences(analysis)" />
  </div>
</template>
