<script setup lang="ts">
import { Play } from '@lucide/vue';
import { call } from '../api/index.ts';
import EmptyState from '../ui/EmptyState.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import LoadingState from '../ui/LoadingState.vue';
import { useLiveLoad } from './live-load.ts';
import RunList from './RunList.vue';

const props = defineProps<{ scenarioId: string }>();

const { data: runs, error } = useLiveLoad(() =>
  call('runs.list', { scenarioId: props.scenarioId, standalone: true }),
);
</script>

<template>
  <div class="stack">
    <ErrorNotice v-if="error" :error title="The runs could not be listed" />
    <LoadingState v-else-if="!runs" />
    <EmptyState
      v-else-if="runs.length === 0"
      :icon="Play"
      title="No runs yet"
      text="Press Solve to find the spaces, cars and relocations that earn the most."
    />
    <RunList v-else :runs :show-scenario="false" />
  </div>
</template>
