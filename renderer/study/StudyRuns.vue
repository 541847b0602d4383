<script setup lang="ts">
import { computed } from 'vue';
import type { ExperimentRecord } from '../../src-core/api/contract/index.ts';
import { MARKET_NAMES } from '../../src-core/presentation/names.ts';
import type { Forecast } from '../../src-core/model/result.ts';
import { rangeText } from '../../src-core/presentation/simulation/forecast.ts';
import type { Cell, Table } from '../../src-core/presentation/table.ts';
import { runForecast } from '../runs/run-filter.ts';
import { runBadge, runName } from '../runs/run-labels.ts';
import RunBadge from '../runs/RunBadge.vue';
import TableView from '../ui/TableView.vue';

const RUN_COLUMN = 0;
const STATUS_COLUMN = 3;

const { study } = defineProps<{ study: ExperimentRecord }>();

function forecastCells(forecast?: Forecast): Cell[] {
  return forecast ? [forecast.profit, rangeText(forecast), forecast.servedShare] : ['', '', ''];
}

const table = computed((): Table => {
  const measure = study.scenario.currency;
  return {
    title: 'Runs',
    note: 'Open a run for its plan, its map and its convergence.',
    columns: [
      { label: 'Run', unit: 'text' },
      { label: 'Market', unit: 'text' },
      { label: 'Seed', unit: 'plain' },
      { label: 'Status', unit: 'text' },
      { label: 'Forecast, together', unit: 'money', measure },
      { label: 'Range', unit: 'text' },
      { label: 'Served', unit: 'percent' },
      { label: 'Leader, idealised', unit: 'money', measure },
      { label: 'Follower, idealised', unit: 'money', measure },
      { label: 'Time', unit: 'decimal', measure: 's' },
    ],
    rows: study.runs.map((run) => [
      runName(run),
      MARKET_NAMES[run.market],
      run.seed,
      runBadge(run).label,
      ...forecastCells(runForecast(run)),
      run.figures?.profits[0] ?? '',
      run.figures?.profits[1] ?? '',
      run.figures?.seconds ?? '',
    ]),
  };
});
</script>

<template>
  <TableView :table>
    <template #cell="{ text, row, column }">
      <RouterLink v-if="column === RUN_COLUMN" :to="`/runs/${study.runs[row].id}`">
        {{ text }}
      </RouterLink>
      <RunBadge v-else-if="column === STATUS_COLUMN" :run="study.runs[row]" />
      <template v-else>{{ text }}</template>
    </template>
  </TableView>
</template>
