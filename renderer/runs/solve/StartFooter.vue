<script setup lang="ts">
import { Play } from '@lucide/vue';
import AppButton from '../../ui/AppButton.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import NoticeBox from '../../ui/NoticeBox.vue';

defineProps<{
  label: string;
  /** Why the work cannot be started as the dialog stands. */
  obstacle?: string;
  /** Why the core refused it. */
  failure: unknown;
  busy: boolean;
}>();
const emit = defineEmits<{ cancel: [] }>();
</script>

<template>
  <div class="spacer">
    <NoticeBox v-if="obstacle" tone="warning">{{ obstacle }}</NoticeBox>
    <ErrorNotice v-else :error="failure" />
  </div>
  <AppButton @click="emit('cancel')">Cancel</AppButton>
  <AppButton
    type="submit"
    variant="primary"
    autofocus
    :icon="Play"
    :busy
    :disabled="obstacle !== undefined"
  >
    {{ label }}
  </AppButton>
</template>
