<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { useDialogOpener } from '../runs/solve/opener.ts';
import AppButton from '../ui/AppButton.vue';
import SweepDialog from './SweepDialog.vue';

const props = defineProps<{ scenarioId: string; disabled?: boolean }>();

const dialog = useDialogOpener(props);
</script>

<template>
  <AppButton :icon="SlidersHorizontal" :disabled @click="dialog.open">Sweep</AppButton>
  <SweepDialog
    v-if="dialog.record"
    :key="dialog.openings"
    v-model:open="dialog.isOpen"
    :record="dialog.record"
  />
</template>
