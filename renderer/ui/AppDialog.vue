<script setup lang="ts">
import { X } from '@lucide/vue';
import { onBeforeUnmount, useId, useTemplateRef, watch } from 'vue';
import IconButton from './IconButton.vue';

const { width = 480 } = defineProps<{ title: string; width?: number }>();
const emit = defineEmits<{ submit: [] }>();
const open = defineModel<boolean>('open', { required: true });

const titleId = useId();
const dialog = useTemplateRef('dialog');

watch(dialog, (element) => element?.showModal(), { flush: 'post' });

// Closing the element, not only removing it, is what hands focus back to its opener.
watch(open, (isOpen) => {
  if (!isOpen) dialog.value?.close();
});
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <Teleport to="body">
    <dialog
      v-if="open"
      ref="dialog"
      :aria-labelledby="titleId"
      :style="{ width: `${width}px` }"
      @cancel.self.prevent="open = false"
      @close.self="dialog === $event.target && (open = false)"
    >
      <form @submit.prevent="emit('submit')">
        <h2 :id="titleId">{{ title }}</h2>
        <div class="body stack"><slot /></div>
        <div v-if="$slots.footer" class="footer row"><slot name="footer" /></div>
        <IconButton class="close" :icon="X" label="Close dialog" @click="open = false" />
      </form>
    </dialog>
  </Teleport>
</template>

<style scoped>
dialog {
  max-width: calc(100vw - 48px);
  max-height: none;
  padding: 0;
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--surface);
  box-shadow: var(--shadow);
  color: var(--text);
}

dialog::backdrop {
  background: var(--scrim);
}

form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 48px);
}

h2 {
  padding: var(--space-4) 52px var(--space-2) var(--space-5);
  font-size: 15px;
  overflow-wrap: anywhere;
}

.body {
  position: relative;
  padding: var(--space-1) var(--space-5) var(--space-5);
  overflow-y: auto;
}

.body > :deep(*) {
  flex-shrink: 0;
}

.footer {
  justify-content: end;
  padding: var(--space-3) var(--space-5);
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
}

.close {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
}
</style>
