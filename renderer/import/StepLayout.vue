<template>
  <div class="step">
    <div class="stack" data-import-settings><slot name="side" /></div>
    <div class="stack"><slot /></div>
  </div>
</template>

<style scoped>
.step {
  display: grid;
  flex: 1;
  grid-template-columns: 324px minmax(0, 1fr);
  gap: var(--space-3);
  min-height: 0;
}

/* Each side scrolls by itself, so that a setting stays in reach of what it changes. */
.step > div {
  position: relative;
  overflow-y: auto;
}

.step > div > :deep(*) {
  flex: none;
}
</style>
