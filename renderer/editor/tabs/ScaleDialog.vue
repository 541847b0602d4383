<script setup lang="ts">
import { computed, reactive } from 'vue';
import { isWholeDemand } from '../../../src-core/model/scenario.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import CheckField from '../../ui/CheckField.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import NumberField from '../../ui/NumberField.vue';
import SelectField from '../../ui/SelectField.vue';
import { scaleDemand, type DemandFilter, type Scaling } from '../edits/demand.ts';
import { describeChange } from '../edits/describe-change.ts';
import { useSession } from '../session/provide.ts';
import { stationOptions, stepOptions, withAny } from './demand-options.ts';

const props = defineProps<{ filter: DemandFilter }>();
const emit = defineEmits<{ close: [] }>();

const { scenario, edit } = useSession();
const stations = withAny('Any station', stationOptions(scenario.value));
const steps = withAny('Any time', stepOptions(scenario.value));

const scaling = reactive<Scaling>({
  factor: 1,
  filter: { ...props.filter },
  wholeTrips: isWholeDemand(scenario.value.demand),
  withHistory: true,
});
const scaled = computed(() =>
  scaleDemand(scenario.value, { ...scaling, filter: { ...scaling.filter } }),
);

function submit(): void {
  edit('Scale demand', scaled.value);
  emit('close');
}
</script>

<template>
  <AppDialog open title="Scale demand" @update:open="emit('close')" @submit="submit">
    <div class="columns">
      <NumberField v-model="scaling.factor" label="Scale to" percent :min="0" :max="1000" />
      <SelectField v-model="scaling.filter.step" label="Trips that depart" :options="steps" />
      <SelectField v-model="scaling.filter.from" label="Trips from" :options="stations" />
      <SelectField v-model="scaling.filter.to" label="Trips to" :options="stations" />
    </div>
    <CheckField
      v-model="scaling.wholeTrips"
      label="Keep whole trips"
      hint="Rounds some rows up and others down, so that the total stays true."
    />
    <CheckField
      v-if="scenario.history?.length"
      v-model="scaling.withHistory"
      label="Scale the observed days too"
      hint="So that replays and plans for history see the same change."
    />
    <NoticeBox>{{ describeChange(scenario, scaled) }}</NoticeBox>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary">Scale</AppButton>
    </template>
  </AppDialog>
</template>
