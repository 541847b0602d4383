<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { ScenarioRecord } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import { experimentPath } from '../runs/experiments.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import { useUnsavedWork } from '../ui/unsaved-work.ts';
import StudyDialog from './StudyDialog.vue';

const { scenarioId } = defineProps<{ scenarioId: string; disabled?: boolean }>();

const router = useRouter();
const unsavedWork = useUnsavedWork();
const record = shallowRef<ScenarioRecord>();
const isOpen = ref(false);

const open = useAction(async () => {
  if (!(await unsavedWork.settle())) return;
  record.value = await call('scenarios.get', { id: scenarioId });
  isOpen.value = true;
});
</script>

<template>
  <AppButton :icon="FlaskConical" :disabled @click="open.run">Study</AppButton>
  <StudyDialog
    v-if="record"
    v-model:open="isOpen"
    :record
    @started="router.push(experimentPath($event))"
  />
</template>
