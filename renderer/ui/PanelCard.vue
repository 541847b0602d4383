<script setup lang="ts">
defineProps<{
  title?: string;
  note?: string;
  /** Lets a table or map reach the card's edges. */
  flush?: boolean;
}>();
</script>

<template>
  <section class="panel">
    <header v-if="title || $slots.actions">
      <div class="heading">
        <h2 v-if="title">
          <span v-if="$slots.mark" class="mark"><slot name="mark" /></span>{{ title }}
        </h2>
        <p v-if="note" class="small muted">{{ note }}</p>
      </div>
      <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
    </header>
    <div class="body stack" :class="{ flush }"><slot /></div>
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex-direction: column;
  min-width: 0;
  overflow: clip;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}

header {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: start;
  gap: var(--space-1) var(--space-3);
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
}

.heading {
  flex: 1 1 120px;
  min-width: 0;
  overflow-wrap: anywhere;
}

h2 {
  padding-top: var(--space-1);
}

.mark {
  margin-right: 6px;
}

h2:last-child {
  padding-bottom: var(--space-1);
}

.body {
  position: relative;
  flex: 1;
  min-height: 0;
  padding: var(--space-4);
}

header + .body {
  padding-top: 0;
}

.body.flush {
  gap: 0;
  padding: 0;
}

header + .flush {
  border-top: 1px solid var(--border);
}
</style>
