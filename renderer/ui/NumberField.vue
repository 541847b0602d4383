<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchEffect } from 'vue';
import { frameProps, type FieldProps } from './field.ts';
import FieldFrame from './FieldFrame.vue';
import { readTypedNumber, tidyNumber, typedNumberFault, type NumberRules } from './typed-number.ts';

const props = defineProps<
  FieldProps &
    NumberRules & {
      unit?: string;
      placeholder?: string;
      /** Shows a fraction as a percentage. The limits are fractions too. */
      percent?: boolean;
    }
>();
const value = defineModel<number | undefined>();

const scale = computed(() => (props.percent ? 100 : 1));
const shownUnit = computed(() => props.unit ?? (props.percent ? '%' : undefined));

function shown(number: number | undefined): number | undefined {
  return number === undefined ? undefined : tidyNumber(number * scale.value);
}

const text = ref(String(shown(value.value) ?? ''));
const isTyping = ref(false);

const fault = computed(() =>
  typedNumberFault(text.value, {
    min: shown(props.min),
    max: shown(props.max),
    above: shown(props.above),
    whole: props.whole,
    optional: props.optional,
  }),
);
const shownFault = computed(() => (isTyping.value || props.disabled ? undefined : fault.value));

// A form must not be sent with the last good value while the field shows another.
const input = useTemplateRef('input');
watchEffect(() => input.value?.setCustomValidity(fault.value ?? ''));

let beforeTyping = value.value;
let sent = value.value;

watch(value, (number) => {
  if (number === sent) return;
  beforeTyping = sent = number;
  text.value = String(shown(number) ?? '');
});

function typedValue(): number | undefined {
  const number = readTypedNumber(text.value);
  return number === undefined ? undefined : tidyNumber(number / scale.value);
}

/** A refused "150" must not leave behind the 15 that was typed on the way to it. */
function type(): void {
  if (!isTyping.value) beforeTyping = value.value;
  isTyping.value = true;
  sent = fault.value ? beforeTyping : typedValue();
  value.value = sent;
}
</script>

<template>
  <FieldFrame v-slot="{ control }" v-bind="frameProps(props)" :error="shownFault ?? error">
    <div class="control">
      <input
        ref="input"
        v-model="text"
        v-bind="control"
        inputmode="decimal"
        autocomplete="off"
        :aria-description="shownUnit"
        :placeholder
        @input="type"
        @blur="isTyping = false"
        @keydown.enter="isTyping = false"
      />
      <span v-if="shownUnit" class="small muted" aria-hidden="true">{{ shownUnit }}</span>
    </div>
  </FieldFrame>
</template>

<style scoped>
.control {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  white-space: nowrap;
}

input {
  width: 100%;
  min-width: 3ch;
  padding: 0;
  border: 0;
  outline: 0;
  background: none;
  font-variant-numeric: tabular-nums;
}
</style>
