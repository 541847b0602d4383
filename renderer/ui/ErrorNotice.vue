<script setup lang="ts">
import { toPlainError } from '../../src-core/model/errors.ts';
import NoticeBox from './NoticeBox.vue';

defineProps<{ error: unknown; title?: string }>();

function messageOf(error: unknown): string {
  const isPlain = typeof error === 'object' && error !== null && 'message' in error;
  return isPlain ? String(error.message) : toPlainError(error).message;
}
</script>

<template>
  <NoticeBox v-if="error" tone="danger" :title>
    <p class="message">{{ messageOf(error) }}</p>
    <template v-if="$slots.actions" #actions><slot name="actions" /></template>
  </NoticeBox>
</template>

<style scoped>
.message {
  white-space: pre-wrap;
}
</style>
