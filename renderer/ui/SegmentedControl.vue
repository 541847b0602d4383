<script setup lang="ts" generic="T">
import { useId } from 'vue';
import type { FieldOption, FieldProps } from './field.ts';

defineProps<FieldProps & { options: readonly FieldOption<T>[] }>();
const chosen = defineModel<T>();

const name = useId();
</script>

<template>
  <div class="segmented" :class="{ inline }" role="radiogroup" :aria-labelledby="name">
    <span :id="name" class="field-label" :class="{ 'visually-hidden': hideLabel, muted: inline }">
      {{ label }}
    </span>
    <div class="segments">
      <label v-for="(option, index) in options" :key="index">
        <input
          v-model="chosen"
          type="radio"
          :name
          :value="option.value"
          :disabled="disabled || option.disabled"
        />
        {{ option.label }}
      </label>
    </div>
    <p v-if="error || hint" class="small muted">{{ error ?? hint }}</p>
  </div>
</template>

<style scoped>
.segmented {
  position: relative;
  display: flex;
  flex-direction: column;
  align-items: start;
  gap: var(--space-1);
}

.inline {
  flex-direction: row;
  align-items: center;
  gap: var(--space-2);
}

.segments {
  display: flex;
  flex-wrap: wrap;
  padding: 2px;
  border-radius: var(--radius-control);
  background: var(--surface-hover);
}

label {
  position: relative;
  display: flex;
  align-items: center;
  height: calc(var(--control-height) - 4px);
  padding: 0 10px;
  border-radius: 4px;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
}

label:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}

label:has(:disabled) {
  opacity: 0.5;
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
</style>
