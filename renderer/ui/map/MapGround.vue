<script setup lang="ts">
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import VChart from 'vue-echarts';
import {
  toPixels,
  type Camera,
  type Size,
} from '../../../src-core/presentation/charts/map-camera.ts';
import { groundChart } from '../../../src-core/presentation/charts/map.ts';
import type { StationLayout } from '../../../src-core/presentation/charts/projection.ts';
import { useChartTheme } from '../chart-theme.ts';

// A city's streets take several frames to draw. So they are drawn a little beyond the edges, that
// picture slides and scales under the pointer, and it is drawn anew when the pointer rests.
const OVERHANG = 240;
const REST_MS = 150;
const REPLACE_WHOLE = { notMerge: true };

const props = defineProps<{ layout: StationLayout; camera: Camera; size: Size }>();

const theme = useChartTheme();
const drawn = shallowRef({ layout: props.layout, camera: props.camera });
const option = computed(() => groundChart(drawn.value.layout, drawn.value.camera, theme.value));

let timer: ReturnType<typeof setTimeout> | undefined;
function redraw(): void {
  clearTimeout(timer);
  drawn.value = { layout: props.layout, camera: props.camera };
}
function redrawAtRest(): void {
  clearTimeout(timer);
  timer = setTimeout(redraw, REST_MS);
}
onScopeDispose(() => clearTimeout(timer));
watch([() => props.layout.streets, () => props.layout.outlines], redraw);
watch(() => JSON.stringify(props.camera), redrawAtRest);

const style = computed(() => {
  const { camera, size } = props;
  const { x, y } = toPixels(camera, { width: 0, height: 0 }, drawn.value.camera.centre);
  const scale = camera.pixelsPerKm / drawn.value.camera.pixelsPerKm;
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
