<script setup lang="ts">
import { Tag } from '@lucide/vue';
import { useDialogOpener } from '../../runs/solve/opener.ts';
import AppButton from '../../ui/AppButton.vue';
import PriceDialog from './PriceDialog.vue';

const props = defineProps<{ scenarioId: string; disabled?: boolean }>();
const emit = defineEmits<{ apply: [operator: number, factor: number] }>();
const dialog = useDialogOpener(props);
</script>

<template>
  <AppButton :icon="Tag" :disabled @click="dialog.open">Best price</AppButton>
  <PriceDialog
    v-if="dialog.record && dialog.isOpen"
    v-model:open="dialog.isOpen"
    :record="dialog.record"
    @apply="(operator, factor) => emit('apply', operator, factor)"
  />
</template>
