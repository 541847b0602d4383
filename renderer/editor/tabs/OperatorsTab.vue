<script setup lang="ts">
import { ArrowLeftRight, Plus, Trash2, Users } from '@lucide/vue';
import { computed } from 'vue';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import IconButton from '../../ui/IconButton.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { addFollower, removeFollower, swapOperators } from '../edits/operators.ts';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import ScenarioText from '../session/ScenarioText.vue';
import OperatorCard from './OperatorCard.vue';

const WEIGHTS = [
  { field: 'cost', label: 'Weight of a lower fare' },
  { field: 'cars', label: 'Weight of more cars waiting' },
  { field: 'spaces', label: 'Weight of more free spaces' },
];

const { scenario, edit } = useSession();
const hasFollower = computed(() => scenario.value.operators.length > 1);
</script>

<template>
  <div class="operators">
    <OperatorCard :index="0" />
    <OperatorCard v-if="hasFollower" :index="1">
      <template #actions>
        <IconButton
          :icon="ArrowLeftRight"
          label="Swap leader and follower"
          @click="edit('Swap operators', swapOperators(scenario))"
        />
        <IconButton
          :icon="Trash2"
          label="Remove the follower"
          @click="edit('Remove follower', removeFollower(scenario))"
        />
      </template>
    </OperatorCard>
    <PanelCard v-else>
      <EmptyState
        :icon="Users"
        title="No rival"
        text="Add a follower to see what the leader should build when a second operator will answer."
      >
        <AppButton :icon="Plus" @click="edit('Add follower', addFollower(scenario))">
          Add a follower
        </AppButton>
      </EmptyState>
    </PanelCard>

    <div class="stack">
      <PanelCard>
        <ScenarioText label="Currency" :path="['currency']" />
      </PanelCard>
      <template v-if="hasFollower">
        <PanelCard
          title="Travellers' choice"
          note="How much each advantage draws travellers in the choice market: 0 is not at all."
        >
          <ScenarioNumber
            v-for="{ field, label } in WEIGHTS"
            :key="field"
            unit="factor"
            :label
            :path="['choiceWeights', field]"
          />
        </PanelCard>
        <PanelCard>
          <ScenarioNumber
            label="Share limit"
            hint="The most of a station's spaces that one of two operators may hold."
            placeholder="No limit"
            percent
            optional
            :above="0"
            :max="1"
            :path="['maxSpaceShare']"
          />
        </PanelCard>
      </template>
    </div>
  </div>
</template>

<style scoped>
.operators {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 250px;
  align-items: start;
  gap: var(--space-3);
}
</style>
