<script setup lang="ts">
import { serviceByStationChart } from '../../../src-core/presentation/charts/service.ts';
import {
  dailyProfitChart,
  dailyServiceChart,
} from '../../../src-core/presentation/charts/simulation.ts';
import { waterfallChart } from '../../../src-core/presentation/charts/waterfall.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import { isCrowded } from '../../../src-core/presentation/names.ts';
import { indicatorTable } from '../../../src-core/presentation/run/indicator-table.ts';
import {
  meansNote,
  simulatedDayTable,
  simulationSentences,
  type SimulatedRun,
} from '../../../src-core/presentation/simulation/days.ts';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import TableView from '../../ui/TableView.vue';
import SentencePanel from '../SentencePanel.vue';
import DayPlayer from './DayPlayer.vue';

defineProps<{ run: RunAnalysis & SimulatedRun }>();
const theme = useChartTheme();
</script>

<template>
  <SentencePanel title="Day by day, by the minute" :sentences="simulationSentences(run)" />
  <div class="columns">
    <ChartCard title="Profit by day" :option="dailyProfitChart(run, theme)" :height="280" />
    <ChartCard title="Trips by day" :option="dailyServiceChart(run, theme)" :height="280" />
  </div>
  <DayPlayer :run />
  <div :class="isCrowded(run.operators) ? 'stack' : 'columns'">
    <TableView :table="indicatorTable(run)" />
    <div class="stack">
      <ChartCard
        title="From fares to profit"
        :note="meansNote(run)"
        :option="waterfallChart(run, theme)"
      />
      <ChartCard title="Served and lost by station" :option="serviceByStationChart(run, theme)" />
    </div>
  </div>
  <TableView :table="simulatedDayTable(run)" :max-height="420" />
</template>
