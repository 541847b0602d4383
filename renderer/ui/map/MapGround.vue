<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import VChart from 'vue-echarts';
import type { Camera, Size } from '../../../src-core/presentation/charts/map-camera.ts';
import { groundChart } from '../../../src-core/presentation/charts/map.ts';
import type { StationLayout } from '../../../src-core/presentation/charts/projection.ts';
import { useChartTheme } from '../chart-theme.ts';
import { slideBetween } from './viewport.ts';

/** The ground is drawn this many pixels beyond each edge, which gives it room to slide. */
const OVERHANG = 240;
const REPLACE_WHOLE = { notMerge: true };

const props = defineProps<{ layout: StationLayout; camera: Camera; rested: Camera; size: Size }>();

const theme = useChartTheme();
const drawn = shallowRef({ layout: props.layout, camera: props.camera });
const option = computed(() => groundChart(drawn.value.layout, drawn.value.camera, theme.value));

// Not at each new layout, which every edit and every frame of a playback brings.
watch([() => props.layout.streets, () => props.layout.outlines, () => props.rested], () => {
  drawn.value = { layout: props.layout, camera: props.camera };
});

const style = computed(() => {
  const { camera, size } = props;
  const { x, y, scale } = slideBetween(drawn.value.camera, camera);
  return {
    inset: `${-OVERHANG}px`,
    width: `${size.width + 2 * OVERHANG}px`,
    height: `${size.height + 2 * OVERHANG}px`,
    transform: `translate(${x}px, ${y}px) scale(${scale})`,
  };
});
</script>

<template>
  <div class="ground" :style>
    <VChart autoresize :option :update-options="REPLACE_WHOLE" />
  </div>
</template>

<style scoped>
.ground {
  position: absolute;
  pointer-events: none;
  will-change: transform;
}
</style>
