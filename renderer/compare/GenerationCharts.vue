<script setup lang="ts">
import { computed } from 'vue';
import { generationCharts } from '../../src-core/presentation/charts/generations.ts';
import type { SeedGroup } from '../../src-core/presentation/comparison/generations.ts';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';

const { groups, currency } = defineProps<{ groups: SeedGroup[]; currency: string }>();

const theme = useChartTheme();
const charts = computed(() => generationCharts(groups, currency, theme.value));
</script>

<template>
  <div class="columns">
    <ChartCard
      v-for="chart in charts"
      :key="chart.title"
      v-bind="chart"
      class="chart"
      :height="280"
    />
  </div>
</template>

<style scoped>
/* A level's fitness stands above its two rates. */
.chart:nth-child(3n + 1) {
  grid-column: 1 / -1;
}
</style>
