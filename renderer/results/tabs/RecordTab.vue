<script setup lang="ts">
import { computed } from 'vue';
import type { FinishedRun } from '../../../src-core/api/contract/index.ts';
import { assumptionTables, optionsTable } from '../../../src-core/presentation/run/assumptions.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import ConvergenceCharts from '../../runs/ConvergenceCharts.vue';
import { useLiveTrace } from '../../runs/live-trace.ts';
import TableView from '../../ui/TableView.vue';

const { run, analysis } = defineProps<{ run: FinishedRun; analysis: RunAnalysis }>();
const trace = useLiveTrace(() => run.id);

const options = computed(() => ({
  ...optionsTable(analysis),
  note: `Solved with Carshare Planner ${run.productVersion}.`,
}));
</script>

<template>
  <div class="columns">
    <div class="stack">
      <TableView
        v-for="table in assumptionTables(analysis.scenario, run.market)"
        :key="table.title"
        :table
      />
    </div>
    <div><TableView :table="options" /></div>
  </div>
  <ConvergenceCharts :run :trace />
</template>
