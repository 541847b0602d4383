<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-core/model/errors.ts';
import { operatorFields, unitOf, type Field } from '../../../src-core/model/fields.ts';
import NumberField from '../../ui/NumberField.vue';
import { tidyNumber } from '../../ui/typed-number.ts';
import { confirmPrices } from '../edits/operators.ts';
import { valueAt, withValueAt } from '../edits/patch.ts';
import { useSession } from './provide.ts';

/** A number field bound to one place in the scenario, with that place's fault. */
const { path, field, scale } = defineProps<{
  path: Problem['path'];
  field: Field;
  /** What is stored is this many times what is typed, as with a price by the minute. */
  scale?: number;
}>();

const { scenario, edit, faultAt } = useSession();

function scaled(value: number | undefined, factor: number): number | undefined {
  return value === undefined || factor === 1 ? value : tidyNumber(value * factor);
}

const shown = computed(() =>
  scaled(valueAt(scenario.value, path) as number | undefined, 1 / (scale ?? 1)),
);
// Other ranges are the scenario's faults to report. Those would name a percentage as a fraction.
const percentage = computed(() => (field.unit === '%' ? { percent: true, ...field.range } : {}));

function change(value: number | undefined): void {
  const next = withValueAt(scenario.value, path, scaled(value, scale ?? 1));
  const isPrice =
    path[0] === 'operators' && operatorFields('price', 'cost').some((name) => name === path[2]);
  edit(`Change ${field.label.toLowerCase()}`, isPrice ? confirmPrices(next) : next, path.join());
}
</script>

<template>
  <NumberField
    data-undoable
    :label="field.label"
    :unit="unitOf(field, scenario.currency)"
    :hint="field.help"
    :placeholder="field.whenAbsent"
    :optional="field.whenAbsent !== undefined"
    v-bind="percentage"
    :model-value="shown"
    :error="faultAt(...path)"
    @update:model-value="change"
  />
</template>
