<script setup lang="ts">
import { computed } from 'vue';
import { SCENARIO_FIELDS } from '../../../src-core/model/fields.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import { distanceCaveats } from '../../../src-core/presentation/provenance.ts';
import { useAction } from '../../ui/action.ts';
import AppButton from '../../ui/AppButton.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import PanelCard from '../../ui/PanelCard.vue';
import RadioField from '../../ui/RadioField.vue';
import { countMissingDistances, keepOwnDistances } from '../edits/distances.ts';
import SheetPanel from '../grid/SheetPanel.vue';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import { distanceSheet } from '../sheets/distance-sheet.ts';
import { useMeasuring } from '../town/extract.ts';
import SideBySide from './SideBySide.vue';

const SOURCES = [
  {
    value: 'coordinates',
    label: 'From the coordinates',
    description: 'The straight line, times a detour factor.',
  },
  {
    value: 'table',
    label: 'My own table',
    description: 'Typed, or pasted from a route planner. The two directions may differ.',
  },
];

const { scenario, edit } = useSession();
const measure = useAction(useMeasuring().again);

const sheet = computed(() => distanceSheet(scenario.value));
const missing = computed(() => countMissingDistances(scenario.value.distanceKm ?? []));
const caveats = computed(() => distanceCaveats(scenario.value));
const source = computed(() => {
  if (!scenario.value.distanceKm) return 'coordinates';
  return scenario.value.roads ? 'roads' : 'table';
});

function choose(chosen: string | undefined): void {
  edit('Change source of distances', keepOwnDistances(scenario.value, chosen === 'table'));
}

/** The roads are a source only once they have been measured. */
const sources = computed(() => {
  const { roads } = scenario.value;
  if (source.value !== 'roads') return SOURCES;
  const description = `The shortest drives in ${roads?.source}.`;
  return [...SOURCES, { value: 'roads', label: 'From OpenStreetMap', description }];
});
</script>

<template>
  <SideBySide>
    <template #side>
      <PanelCard title="Road distances" note="They set fares, fuel and driving times.">
        <RadioField
          :model-value="source"
          label="Source of distances"
          hide-label
          :options="sources"
          @update:model-value="choose"
        />
        <ScenarioNumber
          v-if="source === 'coordinates'"
          :field="SCENARIO_FIELDS.detourFactor"
          :path="['detourFactor']"
        />
        <AppButton @click="measure.run">
          {{ source === 'roads' ? 'Measure again' : 'Measure on an OpenStreetMap extract…' }}
        </AppButton>
      </PanelCard>
      <NoticeBox v-if="caveats.length > 0" tone="warning" title="Not all are by road">
        <p v-for="caveat in caveats" :key="caveat">{{ caveat }}</p>
      </NoticeBox>
      <NoticeBox v-if="missing > 0" tone="warning" title="Some distances are 0 km">
        Fill in {{ formatCount(missing, 'distance') }} between different stations, or trips there
        will earn no fare by distance.
      </NoticeBox>
    </template>
    <SheetPanel
      :sheet
      searchable
      :caption="source === 'coordinates' ? 'Kilometres, estimated' : 'Kilometres by road'"
    />
  </SideBySide>
</template>
