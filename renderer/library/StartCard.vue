<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string; text: string }>();
</script>

<template>
  <button type="button">
    <component :is="icon" :size="20" aria-hidden="true" />
    <strong>{{ title }}</strong>
    <span class="muted">{{ text }}</span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  flex-direction: column;
  align-items: start;
  gap: var(--space-1);
  padding: var(--space-4);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  text-align: left;
  cursor: pointer;
}

button:hover {
  border-color: var(--accent);
}

svg {
  margin-bottom: var(--space-2);
  color: var(--accent);
}
</style>
