<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { watchEffect } from 'vue';
import type { RouteLocationRaw } from 'vue-router';
import IconButton from './IconButton.vue';

const props = defineProps<{
  title: string;
  subtitle?: string;
  back?: { to: RouteLocationRaw; label: string };
  /** Lets the content share out the window's height instead of scrolling. */
  fill?: boolean;
}>();

watchEffect(() => {
  document.title = `${props.title} – Carshare Planner`;
});
</script>

<template>
  <div class="page">
    <header>
      <IconButton v-if="back" class="back" :icon="ArrowLeft" v-bind="back" />
      <div class="heading">
        <div class="title">
          <h1 class="truncate" :title>{{ title }}</h1>
          <slot name="status" />
        </div>
        <p v-if="subtitle" class="small muted truncate" :title="subtitle">{{ subtitle }}</p>
      </div>
      <div class="actions"><slot name="actions" /></div>
    </header>
    <div class="body stack" :class="{ fill }" :tabindex="fill ? undefined : 0"><slot /></div>
  </div>
</template>

<style scoped>
.page {
  display: flex;
  flex-direction: column;
  height: 100%;
}

header {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
  height: 60px;
  padding: 0 var(--space-5);
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}

.back {
  margin-left: -6px;
}

.heading {
  flex: 1;
  min-width: 0;
}

.title,
.actions {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}

h1 {
  line-height: 1.3;
}

.body {
  position: relative;
  flex: 1;
  padding: var(--space-4) var(--space-5);
  overflow: auto;
  outline-offset: -2px;
}

.body:not(.fill) > :deep(*) {
  flex-shrink: 0;
}
</style>
