<script setup lang="ts">
import { computed } from 'vue';
import {
  OPERATOR_FIELDS,
  unitOf,
  type Field,
  type OperatorFieldName,
} from '../../src-core/model/fields.ts';
import NumberField from '../ui/NumberField.vue';
import { useImportDraft } from './draft.ts';

const { name } = defineProps<{ name: OperatorFieldName }>();

const draft = useImportDraft();
const field = computed((): Field => OPERATOR_FIELDS[name]);
const value = computed(() => draft.prices.operator[name]);
const hint = computed(() =>
  name === 'pricePerHour' && value.value
    ? `That is ${Number((value.value / 60).toPrecision(3))} a minute.`
    : field.value.help,
);

function set(next: number | undefined): void {
  draft.changePrices({ operator: { ...draft.prices.operator, [name]: next } });
}
</script>

<template>
  <NumberField
    :label="field.label"
    :unit="unitOf(field, draft.prices.currency)"
    :hint
    :placeholder="field.whenAbsent"
    :optional="field.whenAbsent !== undefined"
    v-bind="field.range"
    :model-value="value"
    @update:model-value="set"
  />
</template>
