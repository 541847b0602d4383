<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';

defineProps<{ title: string }>();

/** A field that stops its form from being sent must not stay hidden. */
function unfold(event: Event): void {
  (event.currentTarget as HTMLDetailsElement).open = true;
}
</script>

<template>
  <details @invalid.capture="unfold">
    <summary><ChevronRight :size="15" aria-hidden="true" />{{ title }}</summary>
    <div class="stack"><slot /></div>
  </details>
</template>

<style scoped>
summary {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  width: fit-content;
  min-height: 24px;
  border-radius: 4px;
  font-weight: 500;
  cursor: pointer;
}

[open] > summary svg {
  rotate: 90deg;
}

.stack {
  padding-top: var(--space-2);
}
</style>
