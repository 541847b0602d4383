<script setup lang="ts">
import { frameProps, type FieldProps } from './field.ts';
import FieldFrame from './FieldFrame.vue';

const props = defineProps<
  FieldProps & {
    type?: 'text' | 'search' | 'time' | 'date';
    placeholder?: string;
    /** Makes the field a text area of this many lines. */
    rows?: number;
  }
>();
const text = defineModel<string>();
</script>

<template>
  <FieldFrame v-slot="{ control }" v-bind="frameProps(props)">
    <textarea v-if="rows" v-model="text" v-bind="control" class="control" :rows :placeholder />
    <input
      v-else
      v-model="text"
      v-bind="control"
      class="control"
      autocomplete="off"
      :type="type ?? 'text'"
      :placeholder
    />
  </FieldFrame>
</template>

<style scoped>
textarea {
  resize: vertical;
}

input {
  height: var(--control-height);
}
</style>
