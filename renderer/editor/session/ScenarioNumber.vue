<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-core/model/errors.ts';
import NumberField from '../../ui/NumberField.vue';
import { valueAt, withValueAt } from '../edits/patch.ts';
import { useSession } from './provide.ts';

/** A number field bound to one place in the scenario, with that place's fault. */
const { path, label } = defineProps<{ path: Problem['path']; label: string }>();

const { scenario, edit, faultAt } = useSession();
const stored = computed(() => valueAt(scenario.value, path) as number | undefined);

function change(value: number | undefined): void {
  edit(`Change ${label.toLowerCase()}`, withValueAt(scenario.value, path, value), path.join());
}
</script>

<template>
  <NumberField
    data-undoable
    :label
    :model-value="stored"
    :error="faultAt(...path)"
    @update:model-value="change"
  />
</template>
