<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import {
  CHOICE_SETS,
  listFields,
  TRAVELLER_FIELDS,
  WEIGHT_FIELDS,
} from '../../../src-core/model/fields.ts';
import { MAX_TRAVELLER_KINDS, type ChoiceSet } from '../../../src-core/model/scenario.ts';
import AppButton from '../../ui/AppButton.vue';
import IconButton from '../../ui/IconButton.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import PanelCard from '../../ui/PanelCard.vue';
import RadioField from '../../ui/RadioField.vue';
import { addTravellerKind, removeTravellerKind } from '../edits/travellers.ts';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import ScenarioText from '../session/ScenarioText.vue';

const OFFERS = listFields(CHOICE_SETS).map(([value, { label, help }]) => ({
  value,
  label,
  description: help,
}));
/** Short enough for a kind to fit on one line. */
const WEIGHT_LABELS = {
  cost: 'Weight of fare',
  cars: 'Weight of cars',
  spaces: 'Weight of spaces',
};

const { scenario, edit, faultAt } = useSession();

function offer(choiceSet?: ChoiceSet): void {
  edit('Change whom travellers choose among', { ...scenario.value, choiceSet });
}
</script>

<template>
  <PanelCard
    title="Travellers’ choice"
    note="In the choice market, a weight says how much an advantage draws travellers: 0 is not at all."
    role="group"
    aria-label="Travellers’ choice"
  >
    <RadioField
      label="Travellers choose among"
      :options="OFFERS"
      :columns="2"
      :model-value="scenario.choiceSet ?? 'all'"
      @update:model-value="offer"
    />
    <div v-if="!scenario.travellers" class="weights">
      <ScenarioNumber
        v-for="[name, field] in listFields(WEIGHT_FIELDS)"
        :key="name"
        :field
        :path="['choiceWeights', name]"
      />
    </div>
    <div
      v-for="(kind, index) in scenario.travellers"
      :key="index"
      class="kind"
      role="group"
      :aria-label="`Kind of traveller ${index + 1}`"
    >
      <ScenarioText label="Kind of traveller" :path="['travellers', index, 'name']" />
      <ScenarioNumber
        :field="{ ...TRAVELLER_FIELDS.share, label: 'Share', help: '' }"
        :path="['travellers', index, 'share']"
      />
      <ScenarioNumber
        v-for="[name, field] in listFields(WEIGHT_FIELDS)"
        :key="name"
        :field="{ ...field, label: WEIGHT_LABELS[name], help: '' }"
        :path="['travellers', index, 'choiceWeights', name]"
      />
      <IconButton
        class="remove"
        :icon="Trash2"
        :label="`Remove ${kind.name}`"
        @click="edit('Remove kind of traveller', removeTravellerKind(scenario, index))"
      />
    </div>
    <NoticeBox v-if="faultAt('travellers')" tone="danger">{{ faultAt('travellers') }}</NoticeBox>
    <div v-if="(scenario.travellers?.length ?? 0) < MAX_TRAVELLER_KINDS">
      <AppButton :icon="Plus" @click="edit('Add kind of traveller', addTravellerKind(scenario))">
        Add a kind of traveller
      </AppButton>
    </div>
  </PanelCard>
</template>

<style scoped>
.weights,
.kind {
  display: grid;
  align-items: start;
  gap: var(--space-2);
}

.weights {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}

.kind {
  grid-template-columns: minmax(0, 1.6fr) repeat(4, minmax(0, 1fr)) auto;
}

.remove {
  margin-top: 22px;
}
</style>
