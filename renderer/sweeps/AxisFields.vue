<script setup lang="ts">
import { computed } from 'vue';
import { listNames, operatorNames } from '../../src-core/presentation/names.ts';
import { axisValue } from '../../src-core/presentation/sweep/labels.ts';
import type { Market } from '../../src-core/model/options.ts';
import type { Scenario } from '../../src-core/model/scenario.ts';
import {
  isOperatorParameter,
  PARAMETERS,
  SWEEP_PARAMETERS,
} from '../../src-core/model/sweep/parameters.ts';
import {
  OPERATOR_ROLES,
  sweptOperators,
  whyWithoutEffect,
} from '../../src-core/model/sweep/spec.ts';
import type { FieldOption } from '../ui/field.ts';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import { suggestAxis, type AxisForm } from './axis-form.ts';

const { scenario, market } = defineProps<{ legend: string; scenario: Scenario; market: Market }>();
const axis = defineModel<AxisForm>({ required: true });

const definition = computed(() => PARAMETERS[axis.value.parameter]);
const hasOwner = computed(() => market !== 'single' && isOperatorParameter(axis.value.parameter));
const rules = computed(() => ({
  unit: definition.value.measure(scenario.currency) || undefined,
  percent: definition.value.isPercent,
  whole: definition.value.isWhole,
}));

const parameters = computed(() =>
  SWEEP_PARAMETERS.map((value) => ({
    value,
    label: PARAMETERS[value].label,
    disabled: whyWithoutEffect(value, market) !== undefined,
  })),
);

const owners = computed((): FieldOption<AxisForm['operator']>[] => {
  const each = operatorNames(scenario).map((label, index) => ({
    value: OPERATOR_ROLES[index],
    label,
  }));
  if (each.length === 2) return [{ value: 'both', label: 'Both operators' }, ...each];
  return [
    { value: 'both', label: 'All operators' },
    { value: 'followers', label: 'All followers' },
    ...each,
  ];
});

const today = computed(() => {
  const swept = hasOwner.value ? sweptOperators(axis.value) : [0];
  const operators = swept.filter((index) => index < scenario.operators.length);
  const values = new Set(
    operators.flatMap((index) => definition.value.read(scenario, index) ?? []),
  );
  const texts = [...values].map((value) => axisValue(axis.value, value));
  return texts.length > 0 ? `Today: ${listNames(texts)}` : undefined;
});
</script>

<template>
  <fieldset>
    <legend class="visually-hidden">{{ legend }}</legend>
    <SelectField
      :label="legend"
      :hint="today"
      :options="parameters"
      :model-value="axis.parameter"
      @update:model-value="$event && (axis = suggestAxis(scenario, $event, axis.operator))"
    />
    <SelectField v-if="hasOwner" v-model="axis.operator" label="For" :options="owners" />
    <div :key="axis.parameter" class="range">
      <NumberField v-model="axis.from" label="From" v-bind="rules" :min="0" />
      <NumberField v-model="axis.to" label="To" v-bind="rules" :min="0" />
      <NumberField v-model="axis.step" label="In steps of" v-bind="rules" :above="0" />
    </div>
  </fieldset>
</template>

<style scoped>
fieldset {
  display: flex;
  align-items: start;
  gap: var(--space-3);
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

fieldset > * {
  flex: 1;
  min-width: 0;
}

fieldset > .range {
  display: grid;
  flex: 0 0 372px;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: start;
  gap: var(--space-3);
}
</style>
