<script setup lang="ts">
import { computed } from 'vue';
import { clamp } from '../../src-core/model/numbers.ts';

const props = defineProps<{
  label: string;
  /** From 0 to 1. Left out where the end is not known. */
  value?: number;
}>();

const percent = computed(() =>
  props.value === undefined ? undefined : Math.round(clamp(props.value, 0, 1) * 100),
);
</script>

<template>
  <div class="track" role="progressbar" :aria-label="label" :aria-valuenow="percent">
    <div v-if="percent === undefined" class="bar sweeping" />
    <div v-else class="bar" :style="{ width: `${percent}%` }" />
  </div>
</template>

<style scoped>
.track {
  min-width: 60px;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}

.bar {
  height: 100%;
  border-radius: inherit;
  background: var(--accent);
  transition: width 0.2s;
}

.sweeping {
  width: 30%;
  animation: sweep 1.4s ease-in-out infinite;
}

@keyframes sweep {
  from {
    translate: -100%;
  }
  to {
    translate: 340%;
  }
}
</style>
