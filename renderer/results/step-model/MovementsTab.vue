<script setup lang="ts">
import { computed, ref } from 'vue';
import { flowMap, type FlowKind } from '../../../src-core/presentation/charts/flow-map.ts';
import { flowSteps } from '../../../src-core/presentation/run/flows.ts';
import { relocationTable } from '../../../src-core/presentation/run/relocation-table.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import type { FieldOption } from '../../ui/field.ts';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import TableView from '../../ui/TableView.vue';
import { useMapHeight } from '../tabs/map-height.ts';
import { usePlayback } from '../tabs/playback.ts';
import PlayControls from '../tabs/PlayControls.vue';

const KINDS: FieldOption<FlowKind | 'both'>[] = [
  { value: 'both', label: 'Both' },
  { value: 'trips', label: 'Trips' },
  { value: 'relocations', label: 'Relocations' },
];

const { analysis } = defineProps<{ analysis: RunAnalysis }>();

const theme = useChartTheme();
const mapHeight = useMapHeight();
const times = flowSteps(analysis);
const { position, step, isPlaying } = usePlayback(times.length);
const kind = ref(KINDS[0].value);

const time = computed(() => (step.value === undefined ? 'Whole day' : times[step.value]));
const map = computed(() =>
  flowMap(analysis, step.value, theme.value, kind.value === 'both' ? undefined : [kind.value]),
);

const allDay = computed(() => relocationTable(analysis));
const table = computed(() => {
  if (step.value === undefined) return allDay.value;
  const rows = allDay.value.rows.filter(([leaves]) => leaves === time.value);
  return { ...allDay.value, title: `Relocations: ${time.value.toLowerCase()}`, rows };
});
</script>

<template>
  <ChartCard
    :title="`Cars leaving: ${time.toLowerCase()}`"
    :option="map"
    :height="mapHeight"
    keep-view
  >
    <template #actions>
      <PlayControls
        v-model:position="position"
        v-model:playing="isPlaying"
        :last="times.length"
        :time
      />
      <SegmentedControl v-model="kind" label="Cars to show" hide-label :options="KINDS" />
    </template>
  </ChartCard>
  <TableView :table :max-height="520" empty-text="No relocations." />
</template>
