<script setup lang="ts">
import { computed } from 'vue';
import { profitByMarketChart } from '../../src-core/presentation/charts/study/market-chart.ts';
import { marketTable } from '../../src-core/presentation/study/overview.ts';
import { studySentences } from '../../src-core/presentation/study/sentences.ts';
import type { StudySummary } from '../../src-core/presentation/study/summary.ts';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';
import PanelCard from '../ui/PanelCard.vue';
import TableView from '../ui/TableView.vue';

const { summary } = defineProps<{ summary: StudySummary }>();

const theme = useChartTheme();
const chart = computed(() => profitByMarketChart(summary, theme.value));
const table = computed(() => marketTable(summary));
</script>

<template>
  <div class="columns">
    <PanelCard title="What the study found">
      <div class="stack">
        <p v-for="sentence in studySentences(summary)" :key="sentence">{{ sentence }}</p>
      </div>
    </PanelCard>
    <ChartCard title="Who earns what, idealised" :option="chart" :height="260" />
  </div>
  <TableView :table />
</template>
