<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  serviceByHourChart,
  serviceByStationChart,
  serviceHeatMap,
} from '../../../src-core/presentation/charts/service.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import {
  serviceByHourTable,
  serviceByStationAndHourTable,
} from '../../../src-core/presentation/run/service.ts';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import TableView from '../../ui/TableView.vue';

const OUTCOMES = [
  { value: 'lost', label: 'Lost' },
  { value: 'served', label: 'Served' },
] as const;

const GROUPINGS = [
  { value: 'hour', label: 'By hour' },
  { value: 'station', label: 'By station and hour' },
] as const;

const { analysis } = defineProps<{ analysis: RunAnalysis }>();

const theme = useChartTheme();
const outcome = ref<'lost' | 'served'>('lost');
const grouping = ref<'hour' | 'station'>('hour');

const byHour = computed(() => serviceByHourChart(analysis, theme.value));
const byStation = computed(() => serviceByStationChart(analysis, theme.value));
const heatMap = computed(() => serviceHeatMap(analysis, outcome.value, theme.value));
const table = computed(() =>
  grouping.value === 'hour' ? serviceByHourTable(analysis) : serviceByStationAndHourTable(analysis),
);
</script>

<template>
  <ChartCard title="Served and lost by station" :option="byStation" />
  <ChartCard title="Served and lost by hour" :option="byHour" :height="260" />
  <ChartCard :title="`Trips ${outcome} by station and hour`" :option="heatMap" :height="460">
    <template #actions>
      <SegmentedControl v-model="outcome" label="Trips to show" hide-label :options="OUTCOMES" />
    </template>
  </ChartCard>
  <TableView :table :max-height="520">
    <template #actions>
      <SegmentedControl v-model="grouping" label="Rows" hide-label :options="GROUPINGS" />
    </template>
  </TableView>
</template>
