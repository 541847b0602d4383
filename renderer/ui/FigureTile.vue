<script setup lang="ts">
import type { Tone } from './tone.ts';

defineProps<{ label: string; value: string; unit?: string; note?: string; tone?: Tone }>();
</script>

<template>
  <dl class="tile" :data-tone="tone">
    <dt class="small muted">{{ label }}</dt>
    <dd class="figure">
      <span class="value" :class="{ toned: tone }">{{ value }}</span>
      <span v-if="unit" class="small muted">{{ ` ${unit}` }}</span>
    </dd>
    <dd v-if="note || $slots.default" class="small muted">
      <slot>{{ note }}</slot>
    </dd>
  </dl>
</template>

<style scoped>
.tile {
  min-width: 0;
  padding: 10px var(--space-4);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  overflow-wrap: anywhere;
}

dt {
  font-weight: 500;
}

.value {
  font-size: var(--text-figure);
  font-weight: 600;
  letter-spacing: -0.02em;
}

.toned {
  color: var(--tone);
}
</style>
