<script setup lang="ts">
import { useId } from 'vue';
import type { FieldProps } from './field.ts';

defineProps<FieldProps>();
const checked = defineModel<boolean>();

const id = useId();
</script>

<template>
  <div class="check">
    <input
      :id
      v-model="checked"
      type="checkbox"
      :disabled
      :aria-describedby="error || hint ? `${id}-note` : undefined"
    />
    <label :for="id" :class="{ 'visually-hidden': hideLabel, muted: disabled }">{{ label }}</label>
    <p v-if="error || hint" :id="`${id}-note`" class="small" :class="error ? 'error' : 'muted'">
      {{ error ?? hint }}
    </p>
  </div>
</template>

<style scoped>
.check {
  position: relative;
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  column-gap: var(--space-2);
}

input {
  width: 15px;
  height: 15px;
  margin: 0;
}

p {
  grid-column: 2;
}

.error {
  color: var(--danger);
}
</style>
