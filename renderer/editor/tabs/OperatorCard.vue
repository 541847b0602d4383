<script setup lang="ts">
import { OPERATOR_FIELDS, operatorFields } from '../../../src-core/model/fields.ts';
import OperatorDot from '../../ui/OperatorDot.vue';
import PanelCard from '../../ui/PanelCard.vue';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import ScenarioText from '../session/ScenarioText.vue';
import FoldedNumbers from './FoldedNumbers.vue';
import PricingPlanButton from './PricingPlanButton.vue';
import TariffFields from './TariffFields.vue';

const ROLES = [
  { title: 'Leader', note: 'Chooses first, and is the one planned for in a single market.' },
  { title: 'Follower', note: 'Answers the leader in the two-operator markets.' },
];

const { index } = defineProps<{ index: number }>();
</script>

<template>
  <PanelCard v-bind="ROLES[index]" role="group" :aria-label="ROLES[index].title">
    <template #mark><OperatorDot :operator="index" /></template>
    <template #actions><PricingPlanButton :index /><slot name="actions" /></template>
    <ScenarioText label="Name" :path="['operators', index, 'name']" />
    <TariffFields :path="['operators', index]" />
    <div class="columns">
      <ScenarioNumber
        v-for="name in operatorFields('cost')"
        :key="name"
        :field="OPERATOR_FIELDS[name]"
        :path="['operators', index, name]"
      />
    </div>
    <FoldedNumbers
      title="Limits, duty and drivers"
      :path="['operators', index]"
      :names="operatorFields('limit', 'dispatch')"
    />
  </PanelCard>
</template>
