<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ title: string; text?: string; icon?: Component }>();
</script>

<template>
  <div class="empty">
    <span v-if="icon" class="icon"><component :is="icon" :size="22" aria-hidden="true" /></span>
    <h2>{{ title }}</h2>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 6px;
  padding: var(--space-6) var(--space-4);
  text-align: center;
}

.icon {
  display: flex;
  margin-bottom: var(--space-1);
  padding: var(--space-3);
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}

p {
  max-width: 440px;
}

.row {
  justify-content: center;
  margin-top: var(--space-2);
}
</style>
