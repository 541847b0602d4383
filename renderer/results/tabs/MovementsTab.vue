<script setup lang="ts">
import { Pause, Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import { flowMap, type FlowKind } from '../../../src-core/presentation/charts/flow-map.ts';
import { flowSteps } from '../../../src-core/presentation/run/flows.ts';
import { relocationTable } from '../../../src-core/presentation/run/relocation-table.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import type { FieldOption } from '../../ui/field.ts';
import IconButton from '../../ui/IconButton.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import SliderField from '../../ui/SliderField.vue';
import TableView from '../../ui/TableView.vue';
import { useMapHeight } from './map-height.ts';
import { usePlayback } from './playback.ts';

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
      <IconButton
        :icon="isPlaying ? Pause : Play"
        :label="isPlaying ? 'Pause' : 'Play the day'"
        @click="isPlaying = !isPlaying"
      />
      <SliderField
        v-model="position"
        class="time"
        label="Time of day"
        hide-label
        :min="0"
        :max="times.length"
        :value-text="time"
        @input="isPlaying = false"
      />
      <SegmentedControl v-model="kind" label="Cars to show" hide-label :options="KINDS" />
    </template>
  </ChartCard>
  <TableView :table :max-height="520" empty-text="No relocations." />
</template>

<style scoped>
.time {
  width: 400px;
}

/* A label that changed its width would move the slider under the pointer. */
.time :deep(.numeric) {
  width: 70px;
  text-align: left;
}
</style>
