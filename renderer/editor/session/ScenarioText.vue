<script setup lang="ts">
import type { Problem } from '../../../src-core/model/errors.ts';
import TextField from '../../ui/TextField.vue';
import { valueAt, withValueAt } from '../edits/patch.ts';
import { useSession } from './provide.ts';

/** A text field bound to one place in the scenario. */
const { path, label } = defineProps<{ path: Problem['path']; label: string }>();

const { scenario, edit } = useSession();

function change(text = ''): void {
  edit(`Change ${label.toLowerCase()}`, withValueAt(scenario.value, path, text), path.join());
}
</script>

<template>
  <TextField
    data-undoable
    :label
    :model-value="String(valueAt(scenario, path))"
    @update:model-value="change"
  />
</template>
