<script setup lang="ts">
import { Columns3 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatCount } from '../../src-core/presentation/format.ts';
import { call } from '../api/index.ts';
import { useLiveLoad } from '../runs/live-load.ts';
import { searchRuns } from '../runs/run-filter.ts';
import RunSearch from '../runs/RunSearch.vue';
import RunTable from '../runs/RunTable.vue';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import LoadingState from '../ui/LoadingState.vue';
import PanelCard from '../ui/PanelCard.vue';

const { ids } = defineProps<{ /** The runs that are ticked to begin with. */ ids: string[] }>();
const emit = defineEmits<{ picked: [ids: string[]] }>();

const { data: finished, error } = useLiveLoad(() => call('runs.list', { states: ['finished'] }));
const ticked = ref(ids);
const search = ref('');
const withExperiments = ref(false);

const runs = computed(() => {
  const offered = finished.value?.filter(
    ({ id, experimentId }) => withExperiments.value || !experimentId || ticked.value.includes(id),
  );
  return searchRuns(offered ?? [], search.value);
});

const hint = computed(() =>
  ticked.value.length < 2
    ? 'Tick two or more runs. The first is the baseline.'
    : `${formatCount(ticked.value.length, 'run')} selected`,
);
</script>

<template>
  <ErrorNotice v-if="error" :error title="The runs could not be listed" />
  <LoadingState v-else-if="!finished" />
  <EmptyState
    v-else-if="finished.length < 2"
    :icon="Columns3"
    title="It takes two runs to compare"
    text="Solve a scenario in another market, or change a variant of it and solve that."
  >
    <AppButton variant="primary" to="/">Go to the library</AppButton>
  </EmptyState>
  <template v-else>
    <div class="row">
      <RunSearch v-model:search="search" v-model:with-experiments="withExperiments" />
      <p class="spacer numeric small muted" aria-live="polite">{{ hint }}</p>
      <AppButton
        variant="primary"
        :icon="Columns3"
        :disabled="ticked.length < 2"
        @click="emit('picked', ticked)"
      >
        Compare
      </AppButton>
    </div>
    <PanelCard flush><RunTable v-model:selected="ticked" :runs show-scenario /></PanelCard>
  </template>
</template>
