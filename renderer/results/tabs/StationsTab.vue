<script setup lang="ts">
import { allocationBars } from '../../../src-core/charts/allocation-bars.ts';
import { allocationMap } from '../../../src-core/charts/allocation-map.ts';
import type { RunAnalysis } from '../../../src-core/model/analysis/run.ts';
import { stationTable } from '../../../src-core/model/analysis/station-table.ts';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import TableView from '../../ui/TableView.vue';

defineProps<{ analysis: RunAnalysis }>();

const theme = useChartTheme();
</script>

<template>
  <ChartCard
    title="Spaces and cars on the map"
    :option="allocationMap(analysis, theme)"
    :height="420"
  />
  <ChartCard title="Spaces and cars by station" :option="allocationBars(analysis, theme)" />
  <TableView :table="stationTable(analysis)" :max-height="520" />
</template>
