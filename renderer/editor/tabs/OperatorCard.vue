<script setup lang="ts">
import { computed } from 'vue';
import { OPERATOR_FIELDS, operatorFields } from '../../../src-core/model/fields.ts';
import { roleName } from '../../../src-core/presentation/names.ts';
import OperatorDot from '../../ui/OperatorDot.vue';
import PanelCard from '../../ui/PanelCard.vue';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import ScenarioText from '../session/ScenarioText.vue';
import FoldedNumbers from './FoldedNumbers.vue';
import PricingPlanButton from './PricingPlanButton.vue';
import TariffFields from './TariffFields.vue';

const { index } = defineProps<{ index: number }>();

const note = computed(() =>
  index === 0
    ? 'Chooses first, and is alone in the single market.'
    : 'Answers the leader in the priority and choice markets.',
);
</script>

<template>
  <PanelCard :title="roleName(index)" :note role="group" :aria-label="roleName(index)">
    <template #mark><OperatorDot :operator="index" /></template>
    <template #actions><PricingPlanButton :index /></template>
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
