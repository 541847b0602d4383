<script setup lang="ts">
import { computed } from 'vue';
import type { ImportOption } from '../../src-core/model/import/options.ts';
import { call } from '../api/index.ts';
import FoldOut from '../ui/FoldOut.vue';
import { useLoad } from '../ui/load.ts';
import PanelCard from '../ui/PanelCard.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { useImportDraft } from './draft.ts';
import OptionField from './OptionField.vue';

const READING: ImportOption[] = [
  'dateOrder',
  'sourceTimezone',
  'durationUnit',
  'distanceUnit',
  'matrixUnit',
  'coordinates',
  'decimal',
  'separator',
  'encoding',
];

defineProps<{ suggestedName?: string }>();

const draft = useImportDraft();
const scenarios = useLoad(() => call('scenarios.list', {}));
const lenders = computed(() => [
  { value: undefined, label: 'Placeholders, to edit later' },
  ...(scenarios.data.value ?? []).map(({ id, name }) => ({ value: id, label: name })),
]);
</script>

<template>
  <PanelCard title="Scenario">
    <TextField v-model="draft.name" label="Name" :placeholder="suggestedName" />
    <SelectField
      v-model="draft.likeId"
      label="Prices from"
      hint="Lends its operators, currency, speed and closing."
      :options="lenders"
    />
  </PanelCard>
  <PanelCard title="Hours and days">
    <OptionField option="timezone" />
    <div class="pairs">
      <OptionField option="start" />
      <OptionField option="end" />
      <OptionField option="stepMinutes" />
      <OptionField option="days" />
      <OptionField option="firstDate" />
      <OptionField option="lastDate" />
    </div>
    <OptionField option="dropPartialDays" />
  </PanelCard>
  <PanelCard title="Stations">
    <div class="pairs">
      <OptionField option="top" />
      <OptionField option="capacity" />
    </div>
    <OptionField option="clusters" />
    <OptionField option="allStations" />
  </PanelCard>
  <PanelCard title="Demand">
    <OptionField option="wholeTrips" />
    <OptionField option="history" />
    <FoldOut title="How the files are read">
      <OptionField v-for="option in READING" :key="option" :option />
    </FoldOut>
  </PanelCard>
</template>

<style scoped>
.pairs {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3) var(--space-2);
}
</style>
