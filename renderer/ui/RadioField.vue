<script setup lang="ts" generic="T">
import { useId } from 'vue';
import type { FieldOption, FieldProps } from './field.ts';

const { columns = 1 } = defineProps<
  FieldProps & { options: readonly FieldOption<T>[]; columns?: number }
>();
const chosen = defineModel<T>();

const name = useId();
</script>

<template>
  <fieldset :disabled>
    <legend class="field-label" :class="{ 'visually-hidden': hideLabel }">{{ label }}</legend>
    <div class="cards" :style="{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }">
      <label v-for="(option, index) in options" :key="index" class="card">
        <input
          v-model="chosen"
          type="radio"
          :name
          :value="option.value"
          :disabled="option.disabled"
          :aria-labelledby="`${name}-${index}`"
          :aria-describedby="option.description ? `${name}-${index}-note` : undefined"
        />
        <span :id="`${name}-${index}`" class="name">{{ option.label }}</span>
        <span v-if="option.description" :id="`${name}-${index}-note`" class="note small muted">
          {{ option.description }}
        </span>
      </label>
    </div>
    <p v-if="error" class="small error" role="alert">{{ error }}</p>
    <p v-else-if="hint" class="small muted">{{ hint }}</p>
  </fieldset>
</template>

<style scoped>
legend {
  margin-bottom: var(--space-1);
}

p {
  margin-top: var(--space-1);
}

.cards {
  display: grid;
  gap: var(--space-2);
}

.card {
  display: grid;
  grid-template-columns: auto 1fr;
  align-content: start;
  gap: 2px var(--space-2);
  padding: var(--space-2) 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius-control);
  cursor: pointer;
}

.card:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.card:has(:disabled) {
  background: var(--surface-sunken);
  color: var(--text-muted);
  cursor: not-allowed;
}

input {
  margin: 3px 0 0;
}

.name {
  font-weight: 500;
}

.note {
  grid-column: 2;
}

.error {
  color: var(--danger);
}
</style>
