<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { call } from '../api/index.ts';
import PanelCard from '../ui/PanelCard.vue';
import ProgressBar from '../ui/ProgressBar.vue';
import StatusBadge from '../ui/StatusBadge.vue';
import { EXPERIMENT_NAMES, experimentPath } from './experiments.ts';
import { useLiveLoad } from './live-load.ts';
import { useQueue } from './queue.ts';
import QueuedRun from './QueuedRun.vue';

const queue = useQueue();
const { data } = useLiveLoad(() => call('experiments.list'));

const experiments = computed(() => data.value?.filter(({ state }) => state === 'running') ?? []);
</script>

<template>
  <PanelCard v-if="queue.runs.length > 0" title="Queue" flush>
    <table class="data-table" aria-label="Queue">
      <colgroup>
        <col style="width: 32%" />
        <col style="width: 100px" />
        <col />
        <col style="width: 210px" />
      </colgroup>
      <tbody>
        <QueuedRun v-for="run in queue.standalone" :key="run.id" :run />
        <tr v-for="experiment in experiments" :key="experiment.id">
          <td>
            <RouterLink :to="experimentPath(experiment)">{{ experiment.name }}</RouterLink>
            <p class="small muted">{{ experiment.scenarioName }}</p>
          </td>
          <td>
            <StatusBadge tone="info">{{ EXPERIMENT_NAMES[experiment.kind] }}</StatusBadge>
          </td>
          <td>
            <ProgressBar
              :label="experiment.name"
              :value="experiment.runsByState.finished / experiment.runCount"
            />
          </td>
          <td class="numeric muted">
            {{ experiment.runsByState.finished }} of {{ experiment.runCount }} runs done
          </td>
        </tr>
      </tbody>
    </table>
  </PanelCard>
</template>

<style scoped>
table {
  table-layout: fixed;
  overflow-wrap: anywhere;
}
</style>
