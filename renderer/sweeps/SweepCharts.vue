<script setup lang="ts">
import type { ECElementEvent } from 'echarts/core';
import { computed, ref } from 'vue';
import {
  sweepCharts,
  type GridView,
  type SweepDatum,
} from '../../src-core/presentation/charts/sweep.ts';
import { axisLabel } from '../../src-core/presentation/sweep/labels.ts';
import { sweepSentences } from '../../src-core/presentation/sweep/summary.ts';
import type { Sweep } from '../../src-core/model/sweep/sweep.ts';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';
import PanelCard from '../ui/PanelCard.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';

const VIEWS = [
  { value: 'heat-map', label: 'Heat maps' },
  { value: 'curves', label: 'Curves' },
] as const;

const { sweep } = defineProps<{ sweep: Sweep }>();
const emit = defineEmits<{ open: [point: number] }>();

const theme = useChartTheme();
const view = ref<GridView>('heat-map');
const second = computed(() => sweep.spec.axes.at(1));
const charts = computed(() => sweepCharts(sweep, theme.value, view.value));
const note = computed(() =>
  second.value && view.value === 'curves'
    ? `Curves: ${axisLabel(sweep.scenario, second.value)}`
    : undefined,
);

function select({ data }: ECElementEvent): void {
  const { point } = (data ?? {}) as Partial<SweepDatum>;
  if (point !== undefined) emit('open', point);
}
</script>

<template>
  <PanelCard title="What the sweep shows" note="Click any point of a chart to open its run.">
    <template v-if="second" #actions>
      <SegmentedControl v-model="view" label="Show as" hide-label :options="VIEWS" />
    </template>
    <div>
      <p v-for="sentence in sweepSentences(sweep)" :key="sentence">{{ sentence }}</p>
    </div>
  </PanelCard>
  <div class="charts">
    <ChartCard
      v-for="chart in charts"
      :key="chart.title"
      v-bind="chart"
      :note
      :height="290"
      @select="select"
    />
  </div>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-3);
}

@media (max-width: 1100px) {
  .charts {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
