<script setup lang="ts">
import { ListChecks } from '@lucide/vue';
import { computed, ref } from 'vue';
import { compareRuns } from '../../src-core/presentation/comparison/comparison.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import ExportButton from '../reports/ExportButton.vue';
import AppButton from '../ui/AppButton.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import LoadingState from '../ui/LoadingState.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PageFrame from '../ui/PageFrame.vue';
import { useComparedRuns } from './compared-runs.ts';
import ComparedRunList from './ComparedRunList.vue';
import ComparisonTabs from './ComparisonTabs.vue';
import RunPicker from './RunPicker.vue';
import { useSelection } from './selection.ts';

const selection = useSelection();
const { data: compared, error } = useComparedRuns(() => selection.value.ids);
const isChoosing = ref(false);

const ids = computed(() => compared.value?.runs.map((run) => run.id) ?? []);
const baseline = computed(() => Math.max(0, ids.value.indexOf(selection.value.baseline ?? '')));
const comparison = computed(() => {
  if (!compared.value || ids.value.length < 2 || isChoosing.value) return undefined;
  return compareRuns(compared.value.analyses, baseline.value);
});

const subtitle = computed(() =>
  comparison.value
    ? `${formatCount(ids.value.length, 'run')}, against ${comparison.value.names[baseline.value]}`
    : 'Set any runs side by side, from one scenario or from several.',
);

function compare(runIds: string[], baselineId = selection.value.baseline): void {
  selection.value = { ids: runIds, baseline: baselineId };
  isChoosing.value = false;
}
</script>

<template>
  <PageFrame title="Compare" :subtitle>
    <template #actions>
      <template v-if="comparison">
        <AppButton :icon="ListChecks" @click="isChoosing = true">Choose runs</AppButton>
        <ExportButton :run-ids="ids" :baseline-id="ids[baseline]" />
      </template>
      <AppButton v-else-if="isChoosing" @click="isChoosing = false">Keep the comparison</AppButton>
    </template>

    <ErrorNotice :error title="These runs could not be compared" />
    <NoticeBox v-if="compared && compared.leftOut > 0" tone="neutral">
      Left out for being deleted or having no plan: {{ formatCount(compared.leftOut, 'run') }}.
    </NoticeBox>

    <template v-if="compared && comparison">
      <ComparedRunList
        :runs="compared.runs"
        :baseline="ids[baseline]"
        @update:baseline="compare(ids, $event)"
        @remove="compare(ids.filter((id) => id !== $event))"
      />
      <ComparisonTabs :comparison />
    </template>
    <RunPicker v-else-if="compared || error" :key="ids.join()" :ids @picked="compare" />
    <LoadingState v-else />
  </PageFrame>
</template>
