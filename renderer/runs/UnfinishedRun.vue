<script setup lang="ts">
import { RotateCw } from '@lucide/vue';
import { computed } from 'vue';
import type { RunRecord } from '../../src-core/api/contract/index.ts';
import { settingsTable } from '../../src-core/presentation/run/assumptions.ts';
import { scenarioSettings } from '../../src-core/presentation/run/settings.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import TableView from '../ui/TableView.vue';
import ConvergenceCharts from './ConvergenceCharts.vue';
import { useLiveTrace } from './live-trace.ts';
import { useRunActions } from './run-actions.ts';
import { runBadge } from './run-labels.ts';

const props = defineProps<{ run: RunRecord }>();

const trace = useLiveTrace(() => props.run.id);
const actions = useRunActions();
const repeat = useAction(() => actions.repeat(props.run));

const outcome = computed(() => {
  const { state, error } = props.run;
  if (state === 'failed') return { title: 'This run failed', text: error?.message };
  if (state === 'cancelled') {
    return {
      title: 'This run was cancelled',
      text: 'It was stopped before it had a plan to keep.',
    };
  }
  const text = 'Carshare Planner was closed before the run had finished, so it has no plan.';
  return { title: 'This run was interrupted', text };
});
</script>

<template>
  <NoticeBox :tone="runBadge(run).tone" :title="outcome.title">
    <p class="cause">{{ outcome.text }}</p>
    <template #actions>
      <AppButton variant="primary" :icon="RotateCw" :busy="repeat.busy.value" @click="repeat.run">
        Run again
      </AppButton>
    </template>
  </NoticeBox>
  <ConvergenceCharts v-if="trace.length > 0" :run :trace />
  <TableView :table="settingsTable('The scenario as it was', scenarioSettings(run.scenario))" />
</template>

<style scoped>
.cause {
  white-space: pre-line;
}
</style>
