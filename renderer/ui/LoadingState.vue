<script setup lang="ts">
const { label = 'Loading…' } = defineProps<{ label?: string }>();
</script>

<template>
  <p class="loading muted" role="status">{{ label }}</p>
</template>

<style scoped>
/* Most loads end within the delay, and so never flash a message. */
.loading {
  padding: var(--space-6);
  text-align: center;
  animation: wait 0.3s;
}

@keyframes wait {
  from,
  to {
    visibility: hidden;
  }
}
</style>
