<script setup lang="ts">
import { listFields, OPERATOR_FIELDS } from '../../../src-core/model/fields.ts';
import OperatorDot from '../../ui/OperatorDot.vue';
import PanelCard from '../../ui/PanelCard.vue';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import ScenarioText from '../session/ScenarioText.vue';

const ROLES = [
  { title: 'Leader', note: 'Chooses first, and is the one planned for in a single market.' },
  { title: 'Follower', note: 'Answers the leader in the two-operator markets.' },
];

const { index } = defineProps<{ index: number }>();
</script>

<template>
  <PanelCard v-bind="ROLES[index]" role="group" :aria-label="ROLES[index].title">
    <template #mark><OperatorDot :operator="index" /></template>
    <template #actions><slot name="actions" /></template>
    <ScenarioText label="Name" :path="['operators', index, 'name']" />
    <div class="columns">
      <ScenarioNumber
        v-for="[name, field] in listFields(OPERATOR_FIELDS)"
        :key="name"
        :field
        :path="['operators', index, name]"
      />
    </div>
  </PanelCard>
</template>
