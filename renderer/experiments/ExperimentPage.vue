<script setup lang="ts">
import { Pencil, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import type { ExperimentKind, ExperimentRecord } from '../../src-core/api/contract/index.ts';
import { EXPERIMENT_NAMES } from '../runs/experiments.ts';
import ErrorNotice from '../ui/ErrorNotice.vue';
import LoadingState from '../ui/LoadingState.vue';
import type { MenuItem } from '../ui/menu.ts';
import MenuButton from '../ui/MenuButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PageFrame from '../ui/PageFrame.vue';
import { EXPERIMENT_LISTS, useExperimentRemoval } from './experiment-actions.ts';
import ExperimentBadge from './ExperimentBadge.vue';
import ExperimentProgress from './ExperimentProgress.vue';

const { kind, experiment } = defineProps<{
  kind: ExperimentKind;
  /** Absent while it loads. */
  experiment?: ExperimentRecord;
  error?: unknown;
  subtitle?: string;
}>();

const router = useRouter();
const remove = useExperimentRemoval();

async function removeAndLeave(record: ExperimentRecord): Promise<void> {
  if (await remove(record)) await router.replace(EXPERIMENT_LISTS[kind].to);
}

const menu = computed((): MenuItem[] => {
  if (!experiment) return [];
  const scenarioPath = `/scenarios/${experiment.scenarioId}`;
  return [
    { label: 'Open the scenario', icon: Pencil, run: () => router.push(scenarioPath) },
    {
      label: `Delete the ${kind}`,
      icon: Trash2,
      danger: true,
      run: () => removeAndLeave(experiment),
    },
  ];
});
</script>

<template>
  <PageFrame
    :title="experiment?.name ?? EXPERIMENT_NAMES[kind]"
    :subtitle
    :back="EXPERIMENT_LISTS[kind]"
  >
    <template v-if="experiment" #status><ExperimentBadge :state="experiment.state" /></template>
    <template v-if="experiment" #actions>
      <slot name="actions" />
      <MenuButton icon-only label="More actions" :items="menu" />
    </template>
    <ErrorNotice v-if="error" :error />
    <LoadingState v-else-if="!experiment" />
    <template v-else>
      <ExperimentProgress :experiment />
      <NoticeBox v-if="experiment.scenarioEdited">
        The scenario has been edited since this {{ kind }} began. The figures are for the scenario
        as it was.
      </NoticeBox>
      <slot />
    </template>
  </PageFrame>
</template>
