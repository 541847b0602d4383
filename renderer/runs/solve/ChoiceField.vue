<script setup lang="ts" generic="Value extends string">
import { computed } from 'vue';
import RadioField from '../../ui/RadioField.vue';
import type { Choice } from './choices.ts';

const props = defineProps<{ label: string; choices: Choice<Value>[] }>();
const chosen = defineModel<Value>({ required: true });

const options = computed(() =>
  props.choices.map(({ value, label, description, unavailable }) => ({
    value,
    label,
    description: unavailable ?? description,
    disabled: unavailable !== undefined,
  })),
);
</script>

<template>
  <RadioField v-model="chosen" :label :options :columns="options.length" />
</template>
