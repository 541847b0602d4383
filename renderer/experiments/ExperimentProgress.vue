<script setup lang="ts">
import { Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import type { ExperimentRecord } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PanelCard from '../ui/PanelCard.vue';
import ProgressBar from '../ui/ProgressBar.vue';
import { progressText } from './experiment-actions.ts';

const { experiment } = defineProps<{ experiment: ExperimentRecord }>();

const failure = computed(() => experiment.runs.find((run) => run.state === 'failed')?.error);
const stop = useAction(() => call('experiments.cancel', { id: experiment.id }));
const resume = useAction(() => call('experiments.resume', { id: experiment.id }));
</script>

<template>
  <PanelCard v-if="experiment.state === 'running'">
    <div class="row">
      <div class="stack spacer">
        <p role="status">
          {{ progressText(experiment) }}.
          <span class="muted">You can leave this page: the runs go on.</span>
        </p>
        <ProgressBar
          label="Runs finished"
          :value="experiment.runsByState.finished / experiment.runCount"
        />
      </div>
      <AppButton :icon="Square" :busy="stop.busy.value" @click="stop.run">Stop</AppButton>
    </div>
  </PanelCard>
  <NoticeBox
    v-else-if="experiment.state === 'incomplete'"
    tone="warning"
    :title="progressText(experiment)"
  >
    {{ failure ? `A run failed: ${failure.message}` : 'The others were stopped.' }}
    <template #actions>
      <AppButton :icon="Play" :busy="resume.busy.value" @click="resume.run">Resume</AppButton>
    </template>
  </NoticeBox>
</template>
