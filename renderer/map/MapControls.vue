<script setup lang="ts">
import { Maximize, Minus, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { scaleBar } from '../../src-core/presentation/charts/projection.ts';
import IconButton from '../ui/IconButton.vue';
import { ZOOM_STEP } from './gestures.ts';
import { zoomed, type View } from './view.ts';

const LONGEST_BAR = 120;

const { view } = defineProps<{ view: View }>();
const emit = defineEmits<{ hold: [view?: View] }>();

const bar = computed(() => scaleBar(LONGEST_BAR / view.pixelsPerKm));
</script>

<template>
  <div class="zoom">
    <IconButton :icon="Plus" label="Zoom in" @click="emit('hold', zoomed(view, ZOOM_STEP))" />
    <IconButton :icon="Minus" label="Zoom out" @click="emit('hold', zoomed(view, 1 / ZOOM_STEP))" />
    <IconButton :icon="Maximize" label="Show all stations" @click="emit('hold')" />
  </div>
  <p class="scale small muted" :style="{ width: `${bar.km * view.pixelsPerKm}px` }">
    {{ bar.label }}
  </p>
</template>

<style scoped>
.zoom {
  position: absolute;
  top: var(--space-2);
  right: var(--space-2);
  display: flex;
  flex-direction: column;
  border: 1px solid var(--border);
  border-radius: var(--radius-control);
  background: var(--surface);
}

.scale {
  position: absolute;
  bottom: var(--space-2);
  left: var(--space-3);
  border-bottom: 2px solid;
  white-space: nowrap;
  pointer-events: none;
}
</style>
