<script setup lang="ts">
import { Maximize, Minus, Plus } from '@lucide/vue';
import IconButton from '../IconButton.vue';
import { ZOOM_STEP } from './gestures.ts';

const emit = defineEmits<{ zoom: [factor: number]; fit: [] }>();
</script>

<template>
  <div class="zoom">
    <IconButton :icon="Plus" label="Zoom in" @click="emit('zoom', ZOOM_STEP)" />
    <IconButton :icon="Minus" label="Zoom out" @click="emit('zoom', 1 / ZOOM_STEP)" />
    <IconButton :icon="Maximize" label="Show all stations" @click="emit('fit')" />
  </div>
</template>

<style scoped>
.zoom {
  display: flex;
  flex-direction: column;
  margin-left: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius-control);
  background: var(--surface);
}
</style>
