<script setup lang="ts">
import { frameProps, type FieldProps } from './field.ts';
import FieldFrame from './FieldFrame.vue';

const props = defineProps<
  FieldProps & {
    min: number;
    max: number;
    step?: number;
    /** The value in words, such as a time of day. */
    valueText?: string;
  }
>();
const value = defineModel<number>({ required: true });
</script>

<template>
  <FieldFrame v-slot="{ control }" v-bind="frameProps(props)">
    <div class="slider">
      <input
        v-bind="control"
        v-model.number="value"
        type="range"
        :min
        :max
        :step
        :aria-valuetext="valueText"
      />
      <span class="numeric" aria-hidden="true">{{ valueText ?? value }}</span>
    </div>
  </FieldFrame>
</template>

<style scoped>
.slider {
  display: flex;
  flex: 1;
  align-items: center;
  gap: var(--space-2);
  min-height: var(--control-height);
  white-space: nowrap;
}

input {
  flex: 1;
  min-width: 80px;
}
</style>
