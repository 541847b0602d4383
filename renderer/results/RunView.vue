<script setup lang="ts">
import { Columns3, FolderOpen } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { call } from '../api/index.ts';
import { compareRoute } from '../runs/compare-route.ts';
import ExportButton from '../reports/ExportButton.vue';
import { useLiveLoad } from '../runs/live-load.ts';
import LiveRun from '../runs/LiveRun.vue';
import { useRunActions } from '../runs/run-actions.ts';
import { formatDuration, isUnderWay, runMethod, runName } from '../runs/run-labels.ts';
import RunBadge from '../runs/RunBadge.vue';
import SolveButton from '../runs/SolveButton.vue';
import StopButton from '../runs/StopButton.vue';
import UnfinishedRun from '../runs/UnfinishedRun.vue';
import { useCommandHandlers } from '../shell/commands.ts';
import AppButton from '../ui/AppButton.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import IconButton from '../ui/IconButton.vue';
import LoadingState from '../ui/LoadingState.vue';
import MenuButton from '../ui/MenuButton.vue';
import { formatMoment } from '../ui/moment.ts';
import PageFrame from '../ui/PageFrame.vue';
import { isFinished } from './analysed-run.ts';
import EditFromPlan from './EditFromPlan.vue';
import RunOrigin from './RunOrigin.vue';
import RunResult from './RunResult.vue';

const { id } = defineProps<{ id: string }>();

const actions = useRunActions();
const { data: run, error } = useLiveLoad(
  () => call('runs.get', { id }),
  () => [id],
);

const title = computed(() =>
  run.value ? `${runName(run.value)} · ${run.value.scenarioName}` : 'Run',
);
const subtitle = computed(() => {
  if (!run.value) return undefined;
  const { result, createdAt } = run.value;
  const duration = result ? `, took ${formatDuration(result.seconds)}` : '';
  return `${runMethod(run.value)} · ${formatMoment(createdAt)}${duration}`;
});

const solveButton = useTemplateRef('solveButton');
useCommandHandlers({ solve: () => solveButton.value?.open() });
</script>

<template>
  <PageFrame :title :subtitle :back="{ to: '/runs', label: 'All runs' }">
    <template v-if="run" #status>
      <span role="status"><RunBadge :run /></span>
    </template>
    <template v-if="run" #actions>
      <IconButton :icon="FolderOpen" label="Open scenario" :to="`/scenarios/${run.scenarioId}`" />
      <StopButton v-if="isUnderWay(run)" :run />
      <SolveButton v-else ref="solveButton" :scenario-id="run.scenarioId" :like="run.options" />
      <template v-if="isFinished(run)">
        <EditFromPlan :run />
        <AppButton :icon="Columns3" :to="compareRoute([id])">Compare</AppButton>
        <ExportButton :run-ids="[id]" />
      </template>
      <MenuButton icon-only label="More actions" :items="actions.menu(run)" />
    </template>

    <ErrorNotice v-if="error" :error title="This run could not be opened" />
    <LoadingState v-else-if="!run" />
    <template v-else>
      <RunOrigin :run />
      <RunResult v-if="isFinished(run)" :run />
      <LiveRun v-else-if="isUnderWay(run)" :run />
      <UnfinishedRun v-else :run />
    </template>
  </PageFrame>
</template>
