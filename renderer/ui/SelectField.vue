<script setup lang="ts" generic="T">
import { frameProps, type FieldOption, type FieldProps } from './field.ts';
import FieldFrame from './FieldFrame.vue';

const props = defineProps<FieldProps & { options: readonly FieldOption<T>[] }>();
const chosen = defineModel<T>();
</script>

<template>
  <FieldFrame v-slot="{ control }" v-bind="frameProps(props)">
    <select v-model="chosen" v-bind="control" class="control truncate">
      <option
        v-for="(option, index) in options"
        :key="index"
        :value="option.value"
        :disabled="option.disabled"
      >
        {{ option.label }}
      </option>
    </select>
  </FieldFrame>
</template>

<style scoped>
select.control {
  height: var(--control-height);
  padding-right: 26px;
  background-image: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 10 6'%3E%3Cpath d='m1 1 4 4 4-4' fill='none' stroke='%237d8896' stroke-width='1.5'/%3E%3C/svg%3E");
  background-position: right 9px center;
  background-repeat: no-repeat;
  background-size: 10px;
  appearance: none;
}
</style>
