<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { ScenarioRecord } from '../../src-core/api/contract/index.ts';
import type { RunRequest } from '../../src-core/model/options.ts';
import { call } from '../api/index.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import { useUnsavedWork } from '../ui/unsaved-work.ts';
import SolveDialog from './solve/SolveDialog.vue';

const props = defineProps<{
  scenarioId: string;
  disabled?: boolean;
  /** An earlier run's options to start from. The button then offers to solve again. */
  like?: RunRequest;
}>();

const router = useRouter();
const record = shallowRef<ScenarioRecord>();
const isOpen = ref(false);
const openings = ref(0);

const start = computed(() => props.like ?? { market: record.value?.latestRun?.market });

const { run: open } = useAction(async () => {
  if (props.disabled || isOpen.value || !(await useUnsavedWork().settle())) return;
  record.value = await call('scenarios.get', { id: props.scenarioId });
  openings.value++;
  isOpen.value = true;
});

defineExpose({ open });
</script>

<template>
  <AppButton :variant="like ? undefined : 'primary'" :icon="Play" :disabled @click="open">
    {{ like ? 'Solve again' : 'Solve' }}
  </AppButton>
  <SolveDialog
    v-if="record"
    :key="openings"
    v-model:open="isOpen"
    :record
    :start
    @started="router.push(`/runs/${$event.id}`)"
  />
</template>
