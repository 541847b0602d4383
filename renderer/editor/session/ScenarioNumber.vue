<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-core/model/errors.ts';
import { unitOf, type Field } from '../../../src-core/model/fields.ts';
import NumberField from '../../ui/NumberField.vue';
import { valueAt, withValueAt } from '../edits/patch.ts';
import { useSession } from './provide.ts';

/** A number field bound to one place in the scenario, with that place's fault. */
const { path, field } = defineProps<{ path: Problem['path']; field: Field }>();

const { scenario, edit, faultAt } = useSession();
const stored = computed(() => valueAt(scenario.value, path) as number | undefined);
// Other ranges are the scenario's faults to report. Those would name a percentage as a fraction.
const percentage = computed(() => (field.unit === '%' ? { percent: true, ...field.range } : {}));

function change(value: number | undefined): void {
  edit(
    `Change ${field.label.toLowerCase()}`,
    withValueAt(scenario.value, path, value),
    path.join(),
  );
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
    :model-value="stored"
    :error="faultAt(...path)"
    @update:model-value="change"
  />
</template>
