<script setup lang="ts">
import { computed, useId } from 'vue';
import type { FieldProps } from './field.ts';

const props = defineProps<FieldProps>();

const id = useId();
const noteId = `${id}-note`;

/** The attributes that tie a control to its label and to its hint or error. */
const control = computed(() => ({
  id,
  disabled: props.disabled,
  'aria-invalid': props.error ? true : undefined,
  'aria-describedby': props.error || props.hint ? noteId : undefined,
}));
</script>

<template>
  <div class="field" :class="{ inline }">
    <label :for="id" class="field-label" :class="{ 'visually-hidden': hideLabel }">
      {{ label }}
    </label>
    <slot :control="control" />
    <p v-if="error" :id="noteId" class="small error" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="noteId" class="small muted">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  min-width: 0;
}

.inline {
  flex-direction: row;
  align-items: center;
  gap: var(--space-2);
}

.inline label {
  flex: none;
  color: var(--text-muted);
}

.error {
  color: var(--danger);
}
</style>
