<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import type { Payload } from 'echarts/core';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import VChart from 'vue-echarts';
import {
  fittedCamera,
  isInside,
  zoomed,
} from '../../../src-core/presentation/charts/map-camera.ts';
import type { Mark } from '../../../src-core/presentation/charts/map-view.ts';
import {
  sceneOf,
  type MapOption,
  type MapState,
} from '../../../src-core/presentation/charts/map.ts';
import type { Point } from '../../../src-core/presentation/charts/projection.ts';
import type { Picture } from '../chart-image.ts';
import { withView, type ChartView } from '../chart-view.ts';
import '../echarts-modules.ts';
import { useGestures, type MapEditing } from './gestures.ts';
import MapControls from './MapControls.vue';
import MapGround from './MapGround.vue';
import MapSearch from './MapSearch.vue';
import { slideBetween, useRestingCamera, useViewport } from './viewport.ts';

const REPLACE_WHOLE = { notMerge: true };
/** In pixels. Then the marks are drawn again, with those that have come into view. */
const LONGEST_SLIDE = 100;

// Roles and labels belong to the picture, and not to the buttons over it.
defineOptions({ inheritAttrs: false });
const { option, editing } = defineProps<{ option: MapOption; editing?: MapEditing }>();
/** Lies over the picture, and is told where each station is drawn. */
defineSlots<{ default?(scene: { marks: Mark[] }): unknown }>();

const layout = computed(() => option.content().layout);
const viewport = useViewport(useTemplateRef('surface'), layout);
const { size, camera, pixels, hold } = viewport;
const { dragged, listeners } = useGestures(viewport, editing);

const found = shallowRef<Point[][]>([]);
const legendView = shallowRef<ChartView>({});

// Drawing takes longer than a frame. So a pan slides what is drawn, until the pointer rests.
const rested = useRestingCamera(camera);
const drawnAt = shallowRef(camera.value);
const slide = computed(() => slideBetween(drawnAt.value, camera.value));
watch([rested, layout], () => (drawnAt.value = camera.value));
watch(slide, ({ x, y, scale }) => {
  if (scale !== 1 || Math.hypot(x, y) > LONGEST_SLIDE) drawnAt.value = camera.value;
});

const state = computed(() => ({
  camera: drawnAt.value,
  found: found.value,
  dragged: dragged.value,
}));
const scene = computed(() => sceneOf(option.content(), size.value, state.value));
const hasGround = computed(() => layout.value.streets || layout.value.outlines.length > 0);

function drawn(only?: MapState['only']): EChartsOption {
  return withView(option.inState({ ...state.value, only }), legendView.value);
}
const marks = computed(() => drawn('marks'));
const margins = computed(() => drawn('margins'));

/** All but the frame, so that the pointer reaches the marks beneath. */
const marginsClip = computed(() => {
  const [, top, , bottom] = scene.value.frame;
  return `polygon(0 0, 100% 0, 100% ${top}px, 0 ${top}px, 0 ${bottom}px, 100% ${bottom}px, 100% 100%, 0 100%)`;
});

function rememberLegend({ selected }: Payload): void {
  legendView.value = { legend: [{ selected }] };
}

function show(lines: Point[][]): void {
  found.value = lines;
  if (lines.length > 0) hold(fittedCamera(lines.flat(), size.value));
}

watch(
  () => editing?.current(),
  (station) => {
    if (station === undefined || isInside(pixels.value[station], size.value)) return;
    hold({ ...camera.value, centre: layout.value.points[station] });
  },
);

defineExpose({ picture: (): Picture => ({ option: drawn(), ...size.value }) });
</script>

<template>
  <div class="map">
    <div ref="surface" class="surface" tabindex="0" v-bind="$attrs" v-on="listeners">
      <template v-if="size.width > 0">
        <MapGround v-if="hasGround" aria-hidden="true" :layout :camera :rested :size />
        <div class="sliding" :style="{ transform: `translate(${slide.x}px, ${slide.y}px)` }">
          <div class="picture" aria-hidden="true">
            <VChart autoresize :option="marks" :update-options="REPLACE_WHOLE" />
          </div>
          <slot :marks="scene.marks" />
        </div>
        <div class="picture" aria-hidden="true" :style="{ clipPath: marginsClip }">
          <VChart
            autoresize
            :option="margins"
            :update-options="REPLACE_WHOLE"
            @legendselectchanged="rememberLegend"
          />
        </div>
      </template>
    </div>
    <div class="controls" :style="{ top: `${scene.frame[1]}px` }">
      <MapSearch v-if="layout.streets" :streets="layout.streets" @found="show" />
      <MapControls @zoom="hold(zoomed(camera, $event))" @fit="hold()" />
    </div>
  </div>
</template>

<style scoped>
.map {
  position: relative;
  flex: 1;
  height: 100%;
  min-height: 200px;
}

.surface,
.sliding,
.picture {
  position: absolute;
  inset: 0;
  overflow: hidden;
}

.surface {
  cursor: grab;
  touch-action: none;
  user-select: none;
}

/* At a fraction of a pixel, the ground would show beyond the lower margin. */
.surface::after {
  position: absolute;
  inset: auto 0 -1px;
  height: 3px;
  background: var(--surface);
  content: '';
}

.sliding {
  will-change: transform;
}

.surface:not(:focus-visible) {
  outline: 0;
}

/* ECharts sets a cursor of its own. */
.picture :deep(div) {
  cursor: inherit !important;
}

.controls {
  position: absolute;
  inset-inline: 0;
  display: flex;
  align-items: flex-start;
  padding: var(--space-2);
  pointer-events: none;
}

.controls > * {
  pointer-events: auto;
}
</style>
