<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import type { ExperimentKind, ExperimentSummary } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import { EXPERIMENT_NAMES, experimentPath } from '../runs/experiments.ts';
import { useLiveLoad } from '../runs/live-load.ts';
import { useAction } from '../ui/action.ts';
import ErrorNotice from '../ui/ErrorNotice.vue';
import IconButton from '../ui/IconButton.vue';
import LoadingState from '../ui/LoadingState.vue';
import { formatMoment } from '../ui/moment.ts';
import PanelCard from '../ui/PanelCard.vue';
import { EXPERIMENT_LISTS, useExperimentRemoval } from './experiment-actions.ts';
import ExperimentBadge from './ExperimentBadge.vue';

const props = defineProps<{
  kind: ExperimentKind;
  /** What an experiment was asked to do, in a few words. */
  describe: (experiment: ExperimentSummary) => string;
}>();

const { data: experiments, error } = useLiveLoad(() =>
  call('experiments.list', { kind: props.kind }),
);
const remove = useAction(useExperimentRemoval());
</script>

<template>
  <ErrorNotice v-if="error" :error />
  <LoadingState v-else-if="!experiments" />
  <slot v-else-if="experiments.length === 0" name="empty" />
  <PanelCard v-else flush>
    <table class="data-table" :aria-label="EXPERIMENT_LISTS[kind].label">
      <thead>
        <tr>
          <th scope="col">{{ EXPERIMENT_NAMES[kind] }}</th>
          <th scope="col">Settings</th>
          <th scope="col">Status</th>
          <th scope="col" class="numeric">Runs finished</th>
          <th scope="col">Started</th>
          <th scope="col"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="experiment in experiments" :key="experiment.id">
          <td class="wrapping">
            <RouterLink :to="experimentPath(experiment)">{{ experiment.name }}</RouterLink>
            <span v-if="experiment.scenarioEdited" class="small muted">
              (scenario since edited)</span
            >
          </td>
          <td class="wrapping">{{ describe(experiment) }}</td>
          <td><ExperimentBadge :state="experiment.state" /></td>
          <td class="numeric">
            {{ experiment.runsByState.finished }} of {{ experiment.runCount }}
          </td>
          <td>{{ formatMoment(experiment.createdAt) }}</td>
          <td class="numeric">
            <IconButton
              :icon="Trash2"
              :label="`Delete ${experiment.name}`"
              @click="remove.run(experiment)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </PanelCard>
</template>

<style scoped>
.data-table .wrapping {
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
