<script setup lang="ts">
import { computed } from 'vue';
import { SCENARIO_FIELDS } from '../../../src-core/model/fields.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import NoticeBox from '../../ui/NoticeBox.vue';
import PanelCard from '../../ui/PanelCard.vue';
import RadioField from '../../ui/RadioField.vue';
import { countMissingDistances, keepOwnDistances } from '../edits/distances.ts';
import SheetPanel from '../grid/SheetPanel.vue';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import { distanceSheet } from '../sheets/distance-sheet.ts';
import SideBySide from './SideBySide.vue';

const SOURCES = [
  {
    value: false,
    label: 'From the coordinates',
    description: 'The straight line, times a detour factor.',
  },
  {
    value: true,
    label: 'My own table',
    description: 'Typed, or pasted from a route planner. The two directions may differ.',
  },
];

const { scenario, edit } = useSession();

const sheet = computed(() => distanceSheet(scenario.value));
const missing = computed(() => countMissingDistances(scenario.value.distanceKm ?? []));
const hasOwnTable = computed({
  get: () => scenario.value.distanceKm !== undefined,
  set: (own) => edit('Change source of distances', keepOwnDistances(scenario.value, own)),
});
</script>

<template>
  <SideBySide>
    <template #side>
      <PanelCard title="Road distances" note="They set fares, fuel and driving times.">
        <RadioField
          v-model="hasOwnTable"
          label="Source of distances"
          hide-label
          :options="SOURCES"
        />
        <ScenarioNumber
          v-if="!hasOwnTable"
          :field="SCENARIO_FIELDS.detourFactor"
          :path="['detourFactor']"
        />
      </PanelCard>
      <NoticeBox v-if="missing > 0" tone="warning" title="Some distances are 0 km">
        Fill in {{ formatCount(missing, 'distance') }} between different stations, or trips there
        will earn no fare by distance.
      </NoticeBox>
    </template>
    <SheetPanel
      :sheet
      :caption="hasOwnTable ? 'Kilometres by road' : 'Kilometres by road, worked out from the map'"
    />
  </SideBySide>
</template>
