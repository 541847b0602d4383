<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatCount } from '../../../src-core/presentation/format.ts';
import { totalTrips, type DemandRow } from '../../../src-core/model/scenario.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import CheckField from '../../ui/CheckField.vue';
import NumberField from '../../ui/NumberField.vue';
import SelectField from '../../ui/SelectField.vue';
import type { DemandFilter } from '../edits/demand.ts';
import { patched } from '../edits/patch.ts';
import { useSession } from '../session/provide.ts';
import { AMOUNT } from '../../../src-core/model/fields.ts';
import { stationOptions, stepOptions } from './demand-options.ts';

const { filter } = defineProps<{ filter: DemandFilter }>();
const emit = defineEmits<{ add: [rows: DemandRow[]]; close: [] }>();

const { scenario } = useSession();
const stations = stationOptions(scenario.value);
const steps = stepOptions(scenario.value);

const from = ref(filter.from ?? stations[0].value);
const to = ref(
  filter.to ?? stations.find(({ value }) => value !== from.value)?.value ?? from.value,
);
const first = ref(filter.step ?? 0);
const last = ref(filter.step ?? steps.length - 1);
const trips = ref(1);
const minutes = ref<number>();
const km = ref<number>();
const bothWays = ref(false);

const isRoundTrip = computed(() => from.value === to.value);
const billing = computed(() => ({
  ...AMOUNT,
  optional: !isRoundTrip.value,
  placeholder: isRoundTrip.value ? 'Needed for a round trip' : 'As the direct drive',
}));

const rows = computed(() => {
  const out = { from: from.value, to: to.value };
  const ways = bothWays.value && !isRoundTrip.value ? [out, { from: out.to, to: out.from }] : [out];
  const billed = { minutes: minutes.value, km: km.value };
  return steps
    .slice(first.value, last.value + 1)
    .flatMap(({ value: step }) =>
      ways.map((way) => patched<DemandRow>({ ...way, step, trips: trips.value }, billed)),
    );
});
</script>

<template>
  <AppDialog open title="Add trips" @update:open="emit('close')" @submit="emit('add', rows)">
    <div class="columns">
      <SelectField v-model="from" label="From" :options="stations" />
      <SelectField v-model="to" label="To" :options="stations" />
      <SelectField v-model="first" label="First departure" :options="steps" />
      <SelectField
        v-model="last"
        label="Last departure"
        :options="steps"
        :error="last < first ? 'Must not be before the first.' : undefined"
      />
      <NumberField
        v-model="trips"
        label="Trips"
        :unit="`every ${scenario.time.stepMinutes} min`"
        :above="0"
        :max="AMOUNT.max"
      />
      <CheckField
        v-model="bothWays"
        class="ways"
        label="And as many back"
        :disabled="isRoundTrip"
      />
      <NumberField v-model="minutes" label="Rental time" unit="min" v-bind="billing" />
      <NumberField v-model="km" label="Distance driven" unit="km" v-bind="billing" />
    </div>
    <template #footer>
      <p class="spacer muted">Adds {{ formatCount(totalTrips(rows), 'trip') }} a day</p>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="rows.length === 0">Add</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.ways {
  align-self: start;
  margin-top: 27px;
}
</style>
