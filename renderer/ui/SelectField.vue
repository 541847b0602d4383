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
  padding-inline: 5px;
}
</style>
