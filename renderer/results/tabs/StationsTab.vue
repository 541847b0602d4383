<script setup lang="ts">
import { computed } from 'vue';
import { allocationBars } from '../../../src-core/presentation/charts/allocation-bars.ts';
import { allocationMap } from '../../../src-core/presentation/charts/allocation-map.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import { stationTable } from '../../../src-core/presentation/run/station-table.ts';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import TableView from '../../ui/TableView.vue';
import '../wide-table.css';
import { useMapHeight } from './map-height.ts';

const { analysis } = defineProps<{ analysis: RunAnalysis }>();

const theme = useChartTheme();
const mapHeight = useMapHeight();

const map = computed(() => allocationMap(analysis, theme.value));
const bars = computed(() => allocationBars(analysis, theme.value));
const table = computed(() => stationTable(analysis));
</script>

<template>
  <ChartCard title="Spaces and cars on the map" :option="map" :height="mapHeight" />
  <ChartCard title="Spaces and cars by station" :option="bars" />
  <TableView class="wide-table" :table :max-height="520" />
</template>
