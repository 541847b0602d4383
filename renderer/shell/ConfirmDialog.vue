<script setup lang="ts">
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import { useConfirm } from '../ui/confirm.ts';

const confirm = useConfirm();
</script>

<template>
  <AppDialog
    :open="confirm.pending !== undefined"
    :title="confirm.pending?.title ?? ''"
    :width="440"
    @update:open="confirm.answer(false)"
    @submit="confirm.answer(true)"
  >
    <p>{{ confirm.pending?.text }}</p>
    <template #footer>
      <AppButton @click="confirm.answer(false)">Cancel</AppButton>
      <AppButton type="submit" :variant="confirm.pending?.danger ? 'danger' : 'primary'">
        {{ confirm.pending?.action }}
      </AppButton>
    </template>
  </AppDialog>
</template>
