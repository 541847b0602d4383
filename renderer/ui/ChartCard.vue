<script setup lang="ts">
import { Download } from '@lucide/vue';
import type { EChartsOption } from 'echarts';
import type { ECElementEvent } from 'echarts/core';
import { computed, onBeforeUnmount, useTemplateRef } from 'vue';
import VChart from 'vue-echarts';
import { legendLines, withLegendLines } from '../../src-core/presentation/charts/frame.ts';
import { isMap } from '../../src-core/presentation/charts/map.ts';
import { saveFile } from '../api/index.ts';
import { chartAsPng, chartAsSvg, type Picture } from './chart-image.ts';
import { useChartTheme } from './chart-theme.ts';
import { withView, type ChartView } from './chart-view.ts';
import './echarts-modules.ts';
import { useElementSize } from './element-size.ts';
import MapSurface from './map/MapSurface.vue';
import MenuButton from './MenuButton.vue';
import PanelCard from './PanelCard.vue';

const REPLACE_WHOLE = { notMerge: true };
const FILLING = { flex: '1 1 0', minHeight: 0 };
const DRAWERS = { svg: chartAsSvg, png: chartAsPng };

const {
  title,
  option,
  keepView,
  height = 320,
} = defineProps<{
  title: string;
  note?: string;
  option: EChartsOption;
  /** In pixels, or all the height that the card is given. */
  height?: number | 'fill';
  /** Carries the reader's zoom and hidden series over to each new option, as a map always does. */
  keepView?: boolean;
}>();
const emit = defineEmits<{ select: [event: ECElementEvent] }>();

const theme = useChartTheme();
const chart = useTemplateRef('chart');
const map = useTemplateRef('map');
const size = useElementSize(useTemplateRef('plot'));
const lines = computed(() => legendLines(option, theme.value, size.value.width || Infinity));
const box = computed(() => (height === 'fill' ? FILLING : { height: `${height}px` }));

// Not reactive: the chart already shows it, and only the next option needs it.
let view: ChartView = {};
const shown = computed(() => withView(withLegendLines(option, lines.value), view));

function rememberView(): void {
  if (keepView && chart.value) view = chart.value.getOption() as ChartView;
}

// A heat map paints over several frames, and would go on painting into a disposed chart.
onBeforeUnmount(() => chart.value?.chart?.clear());

/** A zoomable chart swallows the wheel. It gets it only with Ctrl, so that the page still scrolls. */
function keepWheelForPage(event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
}

function currentPicture(): Picture | undefined {
  if (!chart.value) return map.value?.picture();
  const size = { width: chart.value.getWidth(), height: chart.value.getHeight() };
  return { option: chart.value.getOption() as EChartsOption, ...size };
}

async function save(format: keyof typeof DRAWERS): Promise<void> {
  const picture = currentPicture();
  if (!picture) return;
  const stem = title.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
  const bytes = DRAWERS[format](picture, theme.value.surface);
  await saveFile({ name: `${stem}.${format}`, bytes });
}

const saving = [
  { label: 'Save as SVG', run: () => save('svg') },
  { label: 'Save as PNG', run: () => save('png') },
];
</script>

<template>
  <PanelCard :title :note>
    <template #actions>
      <slot name="actions" />
      <MenuButton icon-only :label="`Save chart: ${title}`" :icon="Download" :items="saving" />
    </template>
    <div v-if="isMap(option)" :style="box">
      <MapSurface ref="map" :option role="img" :aria-label="`Chart: ${title}`" />
    </div>
    <div
      v-else
      ref="plot"
      role="img"
      :aria-label="`Chart: ${title}`"
      :style="box"
      @wheel.capture.passive="keepWheelForPage"
    >
      <VChart
        ref="chart"
        autoresize
        :option="shown"
        :update-options="REPLACE_WHOLE"
        @datazoom="rememberView"
        @legendselectchanged="rememberView"
        @click="emit('select', $event)"
      />
    </div>
    <slot />
  </PanelCard>
</template>
