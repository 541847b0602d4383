<script setup lang="ts">
import { computed, useId, useTemplateRef, watch } from 'vue';
import { shorten } from '../../src-core/presentation/charts/frame.ts';
import {
  hasPosition,
  type Point,
  type StationLayout,
} from '../../src-core/presentation/charts/projection.ts';
import { stationNames } from '../../src-core/presentation/names.ts';
import type { Position } from '../../src-core/model/distance.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import { clamp } from '../../src-core/model/numbers.ts';
import type { Station } from '../../src-core/model/scenario.ts';
import { useGestures } from './gestures.ts';
import { placeLabels } from './labels.ts';
import MapControls from './MapControls.vue';
import { isInside, toPixels, toPlane } from './view.ts';
import { useViewport } from './viewport.ts';

const LONGEST_NAME = 24;

const props = defineProps<{
  stations: Station[];
  layout: StationLayout;
  /** A click on empty ground then adds a station. */
  adding: boolean;
}>();
const emit = defineEmits<{
  move: [station: number, to: Position];
  add: [at: Position];
  remove: [stations: number[]];
}>();
const selected = defineModel<number[]>('selected', { required: true });

const id = useId();
const viewport = useViewport(
  useTemplateRef('surface'),
  computed(() => props.layout),
);
const { size, view, pixels, hold } = viewport;

const current = computed(() => selected.value.findLast((index) => index < props.stations.length));

/** Holds the view too, so that the map does not refit under the edit. */
function editAt(pixel: Point, edit: (position: Position) => void): void {
  const position = props.layout.projection?.toPosition(toPlane(view.value, size.value, pixel));
  if (!position) return;
  hold(view.value);
  const [lat, lon] = [clamp(position.lat, -90, 90), position.lon];
  edit({ lat: Number(lat.toFixed(5)), lon: Number(lon.toFixed(5)) });
}

function add(pixel: Point): void {
  editAt(pixel, (position) => emit('add', position));
}

function select(station: number, extend: boolean): void {
  const others = extend ? selected.value.filter((index) => index !== station) : [];
  selected.value = extend && selected.value.includes(station) ? others : [...others, station];
}

const { dragged, listeners } = useGestures(viewport, {
  add,
  current: () => current.value,
  canMove: () => props.layout.projection !== undefined,
  move: (station, pixel) => editAt(pixel, (position) => emit('move', station, position)),
  remove: () => emit('remove', selected.value),
  click(station, pixel, extend) {
    if (station !== undefined) select(station, extend);
    else if (props.adding) add(pixel);
    else selected.value = [];
  },
});

watch(current, (station) => {
  if (station === undefined || isInside(pixels.value[station], size.value)) return;
  hold({ ...view.value, centre: props.layout.points[station] });
});

const looks = computed(() => {
  const { stations, layout } = props;
  const most = Math.max(1, ...stations.map(({ capacity }) => capacity));
  const largest = clamp(60 / Math.sqrt(stations.length), 4, 8);
  return stationNames(props).map((name, index) => ({
    name: shorten(name, LONGEST_NAME),
    title: `${name}, ${formatCount(stations[index].capacity, 'space')}`,
    radius: Math.max(3, largest * Math.sqrt(stations[index].capacity / most)),
    isUnplaced: layout.projection !== undefined && !hasPosition(stations[index]),
  }));
});

const markers = computed(() =>
  looks.value.map((look, index) => ({
    ...look,
    ...(dragged.value?.station === index ? dragged.value.at : pixels.value[index]),
  })),
);
const labels = computed(() =>
  placeLabels(markers.value, size.value, current.value === undefined ? [] : [current.value]),
);

const backdrop = computed(() =>
  props.layout.outlines.map((line) => `M${line.map(({ x, y }) => `${x} ${y}`).join('L')}`).join(''),
);
const planeToPixels = computed(() => {
  const { x, y } = toPixels(view.value, size.value, { x: 0, y: 0 });
  return `translate(${x} ${y}) scale(${view.value.pixelsPerKm} ${-view.value.pixelsPerKm})`;
});
</script>

<template>
  <div class="map">
    <svg
      ref="surface"
      role="listbox"
      tabindex="0"
      aria-label="Station map"
      aria-multiselectable="true"
      aria-description="Arrow keys select a station, Shift with them moves it, A adds one."
      :aria-activedescendant="current === undefined ? undefined : `${id}-${current}`"
      :class="{ adding }"
      v-on="listeners"
    >
      <path class="backdrop" :d="backdrop" :transform="planeToPixels" />
      <circle
        v-for="(marker, index) in markers"
        :id="`${id}-${index}`"
        :key="index"
        role="option"
        :aria-selected="selected.includes(index)"
        :data-station="index"
        :class="{ unplaced: marker.isUnplaced }"
        :cx="marker.x"
        :cy="marker.y"
        :r="marker.radius"
      >
        <title>{{ marker.title }}</title>
      </circle>
      <g aria-hidden="true">
        <text
          v-for="{ index, x, y } in labels"
          :key="index"
          :x
          :y
          :class="{ current: index === current }"
        >
          {{ markers[index].name }}
        </text>
      </g>
    </svg>
    <MapControls :view @hold="hold" />
  </div>
</template>

<style scoped>
.map {
  position: relative;
  flex: 1;
  min-height: 200px;
}

svg[role='listbox'] {
  position: absolute;
  width: 100%;
  height: 100%;
  outline-offset: -2px;
  cursor: grab;
  touch-action: none;
  user-select: none;
}

svg[role='listbox']:not(:focus-visible) {
  outline: 0;
}

svg.adding {
  cursor: crosshair;
}

.backdrop {
  fill: none;
  stroke: var(--border-strong);
  vector-effect: non-scaling-stroke;
}

circle {
  fill: var(--accent);
  stroke: var(--surface);
  stroke-width: 1.5;
  cursor: pointer;
}

circle.unplaced {
  fill: var(--surface);
  stroke: var(--danger);
}

circle[aria-selected='true'] {
  fill: var(--warning-soft);
  stroke: var(--text);
  stroke-width: 3;
}

text {
  fill: var(--text-muted);
  stroke: var(--surface);
  stroke-linejoin: round;
  stroke-width: 3;
  paint-order: stroke;
  font-size: 11px;
  text-anchor: middle;
  dominant-baseline: central;
  pointer-events: none;
}

text.current {
  fill: var(--text);
  font-weight: 600;
}
</style>
