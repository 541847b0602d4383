<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { ScenarioRecord } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import { useUnsavedWork } from '../ui/unsaved-work.ts';
import SweepDialog from './SweepDialog.vue';

const props = defineProps<{ scenarioId: string; disabled?: boolean }>();

const router = useRouter();
const record = shallowRef<ScenarioRecord>();
const isOpen = ref(false);
const openings = ref(0);

const { run: open } = useAction(async () => {
  if (!(await useUnsavedWork().settle())) return;
  record.value = await call('scenarios.get', { id: props.scenarioId });
  openings.value++;
  isOpen.value = true;
});
</script>

<template>
  <AppButton :icon="SlidersHorizontal" :disabled @click="open">Sweep</AppButton>
  <SweepDialog
    v-if="record"
    :key="openings"
    v-model:open="isOpen"
    :record
    @started="router.push(`/sweeps/${$event.id}`)"
  />
</template>
