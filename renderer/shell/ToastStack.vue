<script setup lang="ts">
import { X } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import AppButton from '../ui/AppButton.vue';
import IconButton from '../ui/IconButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { useToasts, type Toast } from '../ui/toasts.ts';

const toasts = useToasts();
const stack = useTemplateRef('stack');

// Shown again for each message, so that it lies above a dialog opened since the last one.
watch(
  [stack, () => toasts.shown],
  ([element, shown]) => {
    element?.togglePopover(false);
    element?.togglePopover(shown.length > 0);
  },
  { flush: 'post' },
);

async function act(toast: Toast): Promise<void> {
  toasts.dismiss(toast);
  await toast.action?.run();
}
</script>

<template>
  <section ref="stack" popover="manual" aria-label="Messages">
    <NoticeBox v-for="toast in toasts.shown" :key="toast.text" class="toast" :tone="toast.tone">
      <p>{{ toast.text }}</p>
      <template #actions>
        <AppButton v-if="toast.action" small @click="act(toast)">
          {{ toast.action.label }}
        </AppButton>
        <IconButton :icon="X" label="Dismiss" @click="toasts.dismiss(toast)" />
      </template>
    </NoticeBox>
  </section>
</template>

<style scoped>
section {
  inset: auto auto var(--space-4) 50%;
  width: 480px;
  padding: 0;
  overflow: visible;
  border: 0;
  background: none;
  color: inherit;
  translate: -50%;
}

.toast {
  margin-top: var(--space-2);
  box-shadow: var(--shadow);
}

p {
  white-space: pre-wrap;
}
</style>
