<script setup lang="ts">
import type { ImportProgress } from '../../src-core/model/import/report.ts';
import AppButton from '../ui/AppButton.vue';
import ProgressBar from '../ui/ProgressBar.vue';

defineProps<{ label: string; progress?: ImportProgress }>();
defineEmits<{ cancel: [] }>();
</script>

<template>
  <div class="task">
    <span class="small muted truncate">{{ progress?.phase ?? label }}</span>
    <ProgressBar :label :value="progress?.done" />
    <AppButton small @click="$emit('cancel')">Cancel</AppButton>
  </div>
</template>

<style scoped>
.task {
  display: grid;
  grid-template-columns: minmax(0, 200px) 120px auto;
  align-items: center;
  gap: var(--space-2);
  text-align: right;
}
</style>
