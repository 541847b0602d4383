<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { useDialogOpener } from '../runs/solve/opener.ts';
import AppButton from '../ui/AppButton.vue';
import StudyDialog from './StudyDialog.vue';

const props = defineProps<{ scenarioId: string; disabled?: boolean }>();

const dialog = useDialogOpener(props);
</script>

<template>
  <AppButton :icon="FlaskConical" :disabled @click="dialog.open">Study</AppButton>
  <StudyDialog v-if="dialog.record" v-model:open="dialog.isOpen" :record="dialog.record" />
</template>
