<script setup lang="ts">
import { Play } from '@lucide/vue';
import type { RunRequest } from '../../src-core/model/options.ts';
import AppButton from '../ui/AppButton.vue';
import { useDialogOpener } from './solve/opener.ts';
import SolveDialog from './solve/SolveDialog.vue';

const props = defineProps<{
  scenarioId: string;
  disabled?: boolean;
  /** An earlier run's options to start from. The button then offers to solve again. */
  like?: RunRequest;
}>();

const dialog = useDialogOpener(props);

defineExpose({ open: dialog.open });
</script>

<template>
  <AppButton :variant="like ? undefined : 'primary'" :icon="Play" :disabled @click="dialog.open">
    {{ like ? 'Solve again' : 'Solve' }}
  </AppButton>
  <SolveDialog
    v-if="dialog.record"
    :key="dialog.openings"
    v-model:open="dialog.isOpen"
    :record="dialog.record"
    :like
  />
</template>
