<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';
import type { Tone } from './tone.ts';

const ICONS = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

const { tone = 'info' } = defineProps<{ tone?: Tone; title?: string }>();
</script>

<template>
  <div class="notice" :data-tone="tone" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" class="icon" :size="16" aria-hidden="true" />
    <div class="text">
      <strong v-if="title">{{ title }}</strong>
      <div><slot /></div>
    </div>
    <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex: none;
  gap: 10px;
  padding: 9px var(--space-3);
  border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
  border-radius: var(--radius);
  background: var(--tone-soft);
}

.icon {
  margin-top: 2px;
  color: var(--tone);
}

.text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.actions {
  align-self: center;
  margin-block: -4px;
}
</style>
