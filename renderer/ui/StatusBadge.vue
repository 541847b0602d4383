<script setup lang="ts">
import type { Tone } from './tone.ts';

const { tone = 'neutral' } = defineProps<{ tone?: Tone }>();
</script>

<template>
  <span class="badge" :data-tone="tone"><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: var(--space-1);
  padding: 1px 7px;
  border-radius: 10px;
  background: var(--tone-soft);
  color: var(--tone);
  font-size: var(--text-small);
  font-weight: 500;
  white-space: nowrap;
}
</style>
