<script setup lang="ts">
import { Plus, Users } from '@lucide/vue';
import { computed, ref } from 'vue';
import { SCENARIO_FIELDS } from '../../../src-core/model/fields.ts';
import { clamp } from '../../../src-core/model/numbers.ts';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { addFollower, confirmPrices } from '../edits/operators.ts';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import ScenarioText from '../session/ScenarioText.vue';
import OperatorCard from './OperatorCard.vue';
import OrderOfPlay from './OrderOfPlay.vue';
import PriceResponseCard from './PriceResponseCard.vue';
import TravellersCard from './TravellersCard.vue';
import ZoneRulesCard from './ZoneRulesCard.vue';

const { scenario, edit } = useSession();
const hasFollower = computed(() => scenario.value.operators.length > 1);

/** The leader stays in view, with one follower beside it. */
const picked = ref(1);
const follower = computed(() => clamp(picked.value, 1, scenario.value.operators.length - 1));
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
    <div class="cards">
      <OperatorCard :index="0" />
      <template v-if="hasFollower">
        <OperatorCard :key="follower" :index="follower" />
        <TravellersCard class="across" />
      </template>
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
      <PriceResponseCard />
      <ZoneRulesCard />
    </div>

    <div class="stack">
      <OrderOfPlay v-if="hasFollower" :follower @pick="picked = $event" />
      <PanelCard>
        <ScenarioText :label="SCENARIO_FIELDS.currency.label" :path="['currency']" />
        <ScenarioNumber
          v-if="hasFollower"
          :field="SCENARIO_FIELDS.maxSpaceShare"
          :path="['maxSpaceShare']"
        />
      </PanelCard>
    </div>
  </div>
</template>

<style scoped>
.operators,
.cards {
  display: grid;
  align-items: start;
  gap: var(--space-3);
}

.operators {
  grid-template-columns: minmax(0, 1fr) 250px;
}

.cards {
  grid-template-columns: repeat(2, minmax(0, 1fr));
}

.across {
  grid-column: 1 / -1;
}
</style>
