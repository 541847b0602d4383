<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { RunRecord } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import { experimentPath } from '../runs/experiments.ts';
import { pointLabel } from '../runs/run-labels.ts';
import { useLoad } from '../ui/load.ts';
import NoticeBox from '../ui/NoticeBox.vue';

const { run } = defineProps<{ run: RunRecord }>();

const { data: experiment } = useLoad(async () => {
  if (!run.experimentId) return undefined;
  const experiments = await call('experiments.list', { scenarioId: run.scenarioId });
  return experiments.find(({ id }) => id === run.experimentId);
});
</script>

<template>
  <NoticeBox v-if="experiment" tone="neutral">
    This run is part of the {{ experiment.kind }}
    <RouterLink :to="experimentPath(experiment)">{{ experiment.name }}</RouterLink>
    <template v-if="pointLabel(run)">, at {{ pointLabel(run) }}</template
    >.
  </NoticeBox>
  <NoticeBox v-if="run.scenarioEdited" tone="warning">
    <RouterLink :to="`/scenarios/${run.scenarioId}`">The scenario</RouterLink> has been edited since
    this run. What you see here is for the scenario as it was. Solve again to plan for it as it is
    now.
  </NoticeBox>
</template>
