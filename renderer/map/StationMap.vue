<script setup lang="ts">
import { computed, useId } from 'vue';
import type { Position } from '../../src-core/model/distance.ts';
import { clamp } from '../../src-core/model/numbers.ts';
import type { Station } from '../../src-core/model/scenario.ts';
import { capacityMap } from '../../src-core/presentation/charts/capacity-map.ts';
import type { Point, StationLayout } from '../../src-core/presentation/charts/projection.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import { stationNames } from '../../src-core/presentation/names.ts';
import { useChartTheme } from '../ui/chart-theme.ts';
import type { MapEditing } from '../ui/map/gestures.ts';
import MapSurface from '../ui/map/MapSurface.vue';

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
const theme = useChartTheme();

const existing = computed(() => selected.value.filter((index) => index < props.stations.length));
const current = computed(() => existing.value.at(-1));
const option = computed(() =>
  capacityMap(props.stations, props.layout, existing.value, theme.value),
);
const titles = computed(() =>
  stationNames(props).map(
    (name, index) => `${name}, ${formatCount(props.stations[index].capacity, 'space')}`,
  ),
);

function editAt(point: Point, edit: (position: Position) => void): void {
  const position = props.layout.projection?.toPosition(point);
  if (!position) return;
  const [lat, lon] = [clamp(position.lat, -90, 90), position.lon];
  edit({ lat: Number(lat.toFixed(5)), lon: Number(lon.toFixed(5)) });
}

const editing: MapEditing = {
  current: () => current.value,
  canMove: () => props.layout.projection !== undefined,
  add: (point) => editAt(point, (position) => emit('add', position)),
  move: (station, point) => editAt(point, (position) => emit('move', station, position)),
  remove: () => emit('remove', selected.value),
  select(station, extend) {
    const others = extend ? selected.value.filter((index) => index !== station) : [];
    selected.value = extend && selected.value.includes(station) ? others : [...others, station];
  },
  clickGround(point) {
    if (props.adding) editing.add(point);
    else selected.value = [];
  },
};
</script>

<template>
  <MapSurface
    v-slot="{ marks }"
    :option
    :editing
    role="listbox"
    aria-label="Station map"
    aria-multiselectable="true"
    aria-description="Arrow keys select a station, Shift with them moves it, A adds one."
    :aria-activedescendant="current === undefined ? undefined : `${id}-${current}`"
    :style="adding && { cursor: 'crosshair' }"
  >
    <!-- Unseen handles over the drawn marks, for the pointer and for screen readers. -->
    <svg role="none">
      <circle
        v-for="({ x, y, radius }, index) in marks"
        :id="`${id}-${index}`"
        :key="index"
        role="option"
        :aria-selected="selected.includes(index)"
        :data-station="index"
        :cx="x"
        :cy="y"
        :r="radius + 1"
      >
        <title>{{ titles[index] }}</title>
      </circle>
    </svg>
  </MapSurface>
</template>

<style scoped>
svg {
  position: absolute;
  width: 100%;
  height: 100%;
}

circle {
  fill: transparent;
  cursor: pointer;
}
</style>
