<script setup lang="ts">
import { computed } from 'vue';
import {
  holdOutChart,
  replayLossChart,
  replayProfitChart,
  replayServiceChart,
} from '../../src-core/presentation/charts/replay.ts';
import type { ReplayedRun } from '../../src-core/presentation/replay/replayed-run.ts';
import { describeDays, replaySentences } from '../../src-core/presentation/replay/summary.ts';
import {
  holdOutTable,
  replayDayTable,
  replayLossTable,
  replayProfitTable,
} from '../../src-core/presentation/replay/tables.ts';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';
import PanelCard from '../ui/PanelCard.vue';
import TableView from '../ui/TableView.vue';

const { run } = defineProps<{ run: ReplayedRun }>();

const theme = useChartTheme();

const tables = computed(() => ({
  profit: replayProfitTable(run),
  holdOut: run.replay.holdOut && holdOutTable(run, run.replay.holdOut),
  days: replayDayTable(run),
  losses: replayLossTable(run),
}));
const charts = computed(() => ({
  profit: replayProfitChart(run, theme.value),
  holdOut: run.replay.holdOut && holdOutChart(run, run.replay.holdOut, theme.value),
  service: replayServiceChart(run, theme.value),
  losses: replayLossChart(run, theme.value),
}));
</script>

<template>
  <PanelCard :title="`Replayed on ${describeDays(run.replay)}`">
    <template #actions><slot /></template>
    <div>
      <p v-for="sentence in replaySentences(run)" :key="sentence">{{ sentence }}</p>
    </div>
  </PanelCard>
  <TableView :table="tables.profit" />
  <div :class="run.replay.market === 'single' ? 'columns' : 'stack'">
    <ChartCard title="Profit by day" :option="charts.profit" />
    <ChartCard title="Service by day, first come" :option="charts.service" />
  </div>
  <template v-if="tables.holdOut && charts.holdOut">
    <TableView :table="tables.holdOut" />
    <ChartCard title="From promise to held-out days" :option="charts.holdOut" :height="260" />
  </template>
  <div class="columns">
    <ChartCard title="Where most trips are lost" :option="charts.losses" :height="360" />
    <TableView :table="tables.losses" :max-height="360" empty-text="No trip was lost." />
  </div>
  <TableView :table="tables.days" :max-height="420" />
</template>
