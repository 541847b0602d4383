<script setup lang="ts">
import { ArrowLeftRight, Plus, Trash2, Users } from '@lucide/vue';
import { computed } from 'vue';
import { listFields, SCENARIO_FIELDS, WEIGHT_FIELDS } from '../../../src-core/model/fields.ts';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import IconButton from '../../ui/IconButton.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { addFollower, confirmPrices, removeFollower, swapOperators } from '../edits/operators.ts';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import ScenarioText from '../session/ScenarioText.vue';
import OperatorCard from './OperatorCard.vue';
import PriceResponseCard from './PriceResponseCard.vue';
import ZoneRulesCard from './ZoneRulesCard.vue';

const { scenario, edit } = useSession();
const hasFollower = computed(() => scenario.value.operators.length > 1);
</script>

<template>
  <div class="operators">
    <NoticeBox
      v-if="scenario.pricesUnconfirmed"
      class="across"
      tone="warning"
      title="These prices and costs are only examples"
    >
      Every result says so until you change or confirm them.
      <template #actions>
        <AppButton @click="edit('Confirm prices', confirmPrices(scenario))"
          >Confirm prices</AppButton
        >
      </template>
    </NoticeBox>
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
        <ScenarioText :label="SCENARIO_FIELDS.currency.label" :path="['currency']" />
      </PanelCard>
      <template v-if="hasFollower">
        <PanelCard
          title="Travellers' choice"
          note="How much each advantage draws travellers in the choice market: 0 is not at all."
        >
          <ScenarioNumber
            v-for="[name, field] in listFields(WEIGHT_FIELDS)"
            :key="name"
            :field
            :path="['choiceWeights', name]"
          />
        </PanelCard>
        <PanelCard>
          <ScenarioNumber :field="SCENARIO_FIELDS.maxSpaceShare" :path="['maxSpaceShare']" />
        </PanelCard>
      </template>
    </div>

    <PriceResponseCard />
    <ZoneRulesCard />
  </div>
</template>

<style scoped>
.operators {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 250px;
  align-items: start;
  gap: var(--space-3);
}

.across {
  grid-column: 1 / -1;
}
</style>
