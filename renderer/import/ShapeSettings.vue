<script setup lang="ts">
import type { ImportOption } from '../../src-core/model/import/options.ts';
import FoldOut from '../ui/FoldOut.vue';
import PanelCard from '../ui/PanelCard.vue';
import TextField from '../ui/TextField.vue';
import { useImportDraft } from './draft.ts';
import OptionField from './OptionField.vue';

const READING: ImportOption[] = [
  'tableDays',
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
</script>

<template>
  <PanelCard title="Scenario">
    <TextField v-model="draft.name" label="Name" :placeholder="suggestedName" />
  </PanelCard>
  <PanelCard title="Hours and days">
    <OptionField option="timezone" />
    <div class="pairs">
      <OptionField option="start" />
      <OptionField option="end" />
      <OptionField option="firstDate" />
      <OptionField option="lastDate" />
      <OptionField option="stepMinutes" />
    </div>
    <OptionField option="days" />
    <OptionField option="dropPartialDays" />
  </PanelCard>
  <PanelCard title="Stations">
    <div class="pairs">
      <OptionField option="top" />
      <OptionField option="capacity" />
    </div>
    <OptionField option="walk" />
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
