<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import { stockChart, stockHeatMap } from '../../../src-core/presentation/charts/stock.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import { stationTotals } from '../../../src-core/presentation/run/station-table.ts';
import { stockTable } from '../../../src-core/presentation/run/stock.ts';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import IconButton from '../../ui/IconButton.vue';
import SelectField from '../../ui/SelectField.vue';
import { sortedBy } from '../../ui/sorting.ts';
import TableView from '../../ui/TableView.vue';
import '../wide-table.css';

const { analysis } = defineProps<{ analysis: RunAnalysis }>();

const theme = useChartTheme();

const stations = sortedBy(
  analysis.stations.map((label, value) => ({ value, label })),
  ({ label }) => label,
  false,
);
const spaces = stationTotals(analysis, 'spaces');
const station = ref(spaces.indexOf(Math.max(...spaces)));

function turn(by: number): void {
  const position = stations.findIndex(({ value }) => value === station.value);
  station.value = stations[(position + by + stations.length) % stations.length].value;
}

const chart = computed(() => stockChart(analysis, station.value, theme.value));
const heatMap = computed(() => stockHeatMap(analysis, theme.value));
const table = computed(() => stockTable(analysis));
</script>

<template>
  <ChartCard :title="`Cars at ${analysis.stations[station]}`" :option="chart" :height="280">
    <template #actions>
      <SelectField v-model="station" class="station" label="Station" inline :options="stations" />
      <IconButton :icon="ChevronLeft" label="Previous station" @click="turn(-1)" />
      <IconButton :icon="ChevronRight" label="Next station" @click="turn(1)" />
    </template>
  </ChartCard>
  <ChartCard title="How full each station is" :option="heatMap" :height="460" />
  <TableView class="wide-table" :table :max-height="420" />
</template>

<style scoped>
.station {
  width: 280px;
}
</style>
