<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatCount } from '../../../src-core/presentation/format.ts';
import { CLOSINGS, listFields, SPEED_FIELD } from '../../../src-core/model/fields.ts';
import type { Closing } from '../../../src-core/model/scenario.ts';
import AppButton from '../../ui/AppButton.vue';
import type { FieldOption } from '../../ui/field.ts';
import PanelCard from '../../ui/PanelCard.vue';
import RadioField from '../../ui/RadioField.vue';
import { varySpeed } from '../edits/day.ts';
import SheetPanel from '../grid/SheetPanel.vue';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import { speedSheet } from '../sheets/speed-sheet.ts';
import { dayHours } from '../sheets/step-times.ts';
import DayDialog from './DayDialog.vue';

const CLOSING_OPTIONS: FieldOption<Closing>[] = listFields(CLOSINGS).map(
  ([value, { label, help }]) => ({ value, label, description: help }),
);
const SPEED_KINDS = [
  { value: false, label: 'The same all day' },
  { value: true, label: 'By time of day' },
];

const { scenario, edit } = useSession();
const isChangingDay = ref(false);

const closing = computed({
  get: () => scenario.value.closing,
  set: (chosen) => edit('Change end of day', { ...scenario.value, closing: chosen }),
});
const speeds = computed(() => {
  const { speedKmh } = scenario.value;
  return Array.isArray(speedKmh) ? speedSheet(scenario.value, speedKmh) : undefined;
});
const variesByStep = computed({
  get: () => speeds.value !== undefined,
  set: (byStep) => edit('Change speeds', varySpeed(scenario.value, byStep)),
});
</script>

<template>
  <div class="day columns grow">
    <div class="stack">
      <PanelCard
        title="Operating day"
        note="The day is planned in steps. Every trip takes at least one step."
      >
        <div class="row">
          <p class="spacer">
            <strong>{{ dayHours(scenario.time) }}</strong>
            in {{ formatCount(scenario.time.steps, 'step') }} of
            {{ formatCount(scenario.time.stepMinutes, 'minute') }}
          </p>
          <AppButton @click="isChangingDay = true">Change hours or steps…</AppButton>
        </div>
      </PanelCard>
      <PanelCard title="End of the day">
        <RadioField
          v-model="closing"
          label="End of the day"
          hide-label
          :options="CLOSING_OPTIONS"
        />
      </PanelCard>
    </div>
    <div class="stack">
      <PanelCard title="Driving speed">
        <RadioField
          v-model="variesByStep"
          label="Driving speed"
          hide-label
          :columns="2"
          :options="SPEED_KINDS"
        />
        <div v-if="!speeds" class="columns">
          <ScenarioNumber :field="SPEED_FIELD" :path="['speedKmh']" />
        </div>
      </PanelCard>
      <SheetPanel v-if="speeds" :sheet="speeds" caption="Speed by time of departure" />
    </div>
  </div>
  <DayDialog v-if="isChangingDay" @close="isChangingDay = false" />
</template>

<style scoped>
.day {
  grid-template-rows: minmax(0, 1fr);
}
</style>
