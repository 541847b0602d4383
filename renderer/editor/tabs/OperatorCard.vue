<script setup lang="ts">
import { computed } from 'vue';
import type { Operator } from '../../../src-core/model/scenario.ts';
import OperatorDot from '../../ui/OperatorDot.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import ScenarioText from '../session/ScenarioText.vue';

interface Figure {
  field: keyof Operator;
  label: string;
  /** What the money is paid for. A figure without it counts cars. */
  per?: string;
}

const FIGURES: Figure[] = [
  { field: 'pricePerKm', label: 'Fare by distance', per: 'km' },
  { field: 'pricePerHour', label: 'Fare by time', per: 'hour' },
  { field: 'fuelPerHour', label: 'Fuel or energy', per: 'hour' },
  { field: 'relocationPerHour', label: 'Relocation staff', per: 'hour' },
  { field: 'carPerDay', label: 'Cost of a car', per: 'day' },
  { field: 'spacePerDay', label: 'Cost of a space', per: 'day' },
];
const LIMITS: Figure[] = [
  { field: 'maxFleet', label: 'Fleet limit' },
  { field: 'dailyBudget', label: 'Budget for cars and spaces', per: 'day' },
];
const ROLES = [
  { title: 'Leader', note: 'Chooses first, and is the one planned for in a single market.' },
  { title: 'Follower', note: 'Answers the leader in the two-operator markets.' },
];

const { index } = defineProps<{ index: number }>();

const { scenario } = useSession();
const currency = computed(() => scenario.value.currency.trim());

function fieldOf({ field, label, per }: Figure): {
  label: string;
  unit: string;
  path: (string | number)[];
} {
  return {
    label,
    unit: per ? `${currency.value}/${per}` : 'cars',
    path: ['operators', index, field],
  };
}
</script>

<template>
  <PanelCard v-bind="ROLES[index]" role="group" :aria-label="ROLES[index].title">
    <template #mark><OperatorDot :operator="index" /></template>
    <template #actions><slot name="actions" /></template>
    <ScenarioText label="Name" :path="['operators', index, 'name']" />
    <div class="columns">
      <ScenarioNumber v-for="figure in FIGURES" :key="figure.field" v-bind="fieldOf(figure)" />
      <ScenarioNumber
        v-for="limit in LIMITS"
        :key="limit.field"
        v-bind="fieldOf(limit)"
        optional
        placeholder="No limit"
      />
    </div>
  </PanelCard>
</template>
