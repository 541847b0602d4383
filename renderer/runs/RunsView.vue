<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import { call } from '../api/index.ts';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import LoadingState from '../ui/LoadingState.vue';
import PageFrame from '../ui/PageFrame.vue';
import { useLiveLoad } from './live-load.ts';
import QueuePanel from './QueuePanel.vue';
import { searchRuns } from './run-filter.ts';
import { isUnderWay } from './run-labels.ts';
import RunList from './RunList.vue';
import RunSearch from './RunSearch.vue';

const search = ref('');
const withExperiments = ref(false);

const { data: runs, error } = useLiveLoad(() =>
  call('runs.list', { standalone: !withExperiments.value }),
);
const { data: newest } = useLiveLoad(() => call('runs.list', { limit: 1 }));

const ended = computed(() => runs.value?.filter((run) => !isUnderWay(run)) ?? []);
</script>

<template>
  <PageFrame title="Runs" subtitle="Every solve is kept, with the scenario as it was then.">
    <ErrorNotice v-if="error" :error title="The runs could not be listed" />
    <LoadingState v-else-if="!runs || !newest" />
    <EmptyState
      v-else-if="newest.length === 0"
      :icon="Play"
      title="No runs yet"
      text="Open a scenario and press Solve. Its plan will be listed here."
    >
      <AppButton variant="primary" to="/">Go to the library</AppButton>
    </EmptyState>
    <template v-else>
      <QueuePanel />
      <RunList :runs="searchRuns(ended, search)" show-scenario>
        <RunSearch v-model:search="search" v-model:with-experiments="withExperiments" />
      </RunList>
    </template>
  </PageFrame>
</template>
