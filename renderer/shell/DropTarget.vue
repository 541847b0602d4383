<script setup lang="ts">
import { FileInput } from '@lucide/vue';
import { onScopeDispose, ref } from 'vue';
import { onFilesOpened } from '../api/index.ts';
import { readFiles } from '../api/read-files.ts';
import EmptyState from '../ui/EmptyState.vue';
import { useWindowEvent } from '../ui/window-event.ts';
import { useFileOpener } from './file-opener.ts';

const open = useFileOpener();

/** Entering a child comes before leaving its parent, so a count tells when a drag is inside. */
const depth = ref(0);

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

useWindowEvent('dragenter', (event) => {
  if (carriesFiles(event)) depth.value++;
});
useWindowEvent('dragleave', () => (depth.value = Math.max(0, depth.value - 1)));
useWindowEvent('dragover', (event) => {
  if (carriesFiles(event)) event.preventDefault();
});
useWindowEvent('drop', (event) => {
  depth.value = 0;
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void open(readFiles(event.dataTransfer.files));
});
onScopeDispose(onFilesOpened(open));
</script>

<template>
  <div v-if="depth > 0" class="target">
    <EmptyState
      :icon="FileInput"
      title="Drop to open"
      text="Scenario files join the library. Orders and station lists go to the import. An OpenStreetMap extract gives the open scenario its streets."
    />
  </div>
</template>

<style scoped>
.target {
  position: fixed;
  inset: var(--space-3);
  z-index: 10;
  display: flex;
  border: 2px dashed var(--accent);
  border-radius: 12px;
  background: color-mix(in srgb, var(--surface) 92%, transparent);
  pointer-events: none;
}
</style>
