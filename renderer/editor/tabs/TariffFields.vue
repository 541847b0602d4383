<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Problem } from '../../../src-core/model/errors.ts';
import { TARIFF_FIELDS } from '../../../src-core/model/fields.ts';
import type { Tariff } from '../../../src-core/model/scenario.ts';
import { typicalFares } from '../../../src-core/presentation/price.ts';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import { valueAt } from '../edits/patch.ts';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import FoldedNumbers from './FoldedNumbers.vue';

const TIME_UNITS = [
  { value: 'hour', label: 'Hour' },
  { value: 'minute', label: 'Minute' },
];
const PER_MINUTE = {
  ...TARIFF_FIELDS.pricePerHour,
  label: 'Price per minute',
  help: 'What a traveller pays for each minute.',
};

/** `path` leads to a tariff: an operator's, or today's in the price response. */
const { path } = defineProps<{ path: Problem['path'] }>();

const { scenario } = useSession();
const tariff = computed(() => valueAt(scenario.value, path) as Tariff);
const timeUnit = ref(tariff.value.billingMinutes === 1 ? 'minute' : 'hour');
</script>

<template>
  <div class="columns">
    <ScenarioNumber :field="TARIFF_FIELDS.pricePerKm" :path="[...path, 'pricePerKm']" />
    <ScenarioNumber :field="TARIFF_FIELDS.unlockFee" :path="[...path, 'unlockFee']" />
    <ScenarioNumber
      v-if="timeUnit === 'hour'"
      :field="TARIFF_FIELDS.pricePerHour"
      :path="[...path, 'pricePerHour']"
    />
    <ScenarioNumber v-else :field="PER_MINUTE" :path="[...path, 'pricePerHour']" :scale="60" />
    <SegmentedControl v-model="timeUnit" label="Time is priced by the" :options="TIME_UNITS" />
  </div>
  <FoldedNumbers
    title="Minimum, billing and caps"
    :path
    :names="['minimumFare', 'billingMinutes', 'hourCap', 'dayCap']"
  />
  <span class="field-label">What typical trips cost</span>
  <dl class="fares small">
    <div v-for="{ label, fare } in typicalFares(tariff)" :key="label">
      <dt class="muted">{{ label }}</dt>
      <dd>{{ fare }} {{ scenario.currency }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.fares {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: var(--space-1) var(--space-2);
  margin: calc(-1 * var(--space-2)) 0 0;
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

dd {
  margin: 0;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
}
</style>
