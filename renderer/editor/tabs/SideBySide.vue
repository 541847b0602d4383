<template>
  <div class="split grow">
    <div class="side stack"><slot name="side" /></div>
    <div class="stack"><slot /></div>
  </div>
</template>

<style scoped>
.split {
  display: grid;
  grid-template: minmax(0, 1fr) / 300px minmax(0, 1fr);
  gap: var(--space-3);
}

.side {
  overflow-y: auto;
}

.side > :deep(*) {
  flex: none;
}
</style>
