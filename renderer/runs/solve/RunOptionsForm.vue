<script setup lang="ts">
import { computed } from 'vue';
import { defaultTimeLimit, MAX_SEED } from '../../../src-core/model/options.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import FoldOut from '../../ui/FoldOut.vue';
import NumberField from '../../ui/NumberField.vue';
import CagaFields from './CagaFields.vue';
import ChoiceField from './ChoiceField.vue';
import { batchFlowChoices, flowChoices, marketChoices } from './choices.ts';
import {
  changedOptions,
  defaultFlows,
  formOptions,
  type SolveForm,
  type WorkKind,
} from './form.ts';
import MethodFields from './MethodFields.vue';

const MAX_SECONDS = 1e6;

const { kind, scenario } = defineProps<{ kind: WorkKind; scenario: Scenario }>();
const form = defineModel<SolveForm>({ required: true });

const options = computed(() => formOptions(scenario, form.value));
const isOptimizer = computed(() => options.value.engine === 'optimizer');
const isStepModel = computed(() => options.value.planFor !== 'operation');
const isOneRun = computed(() => kind === 'solve');
const coversAllMarkets = computed(() => kind === 'study');
/** A sweep's parameters need the room. */
const foldsMethod = computed(() => kind === 'sweep');
/** A study's flows are chosen for its choice market, the only one in which they change a plan. */
const method = computed(() => ({
  engine: options.value.engine,
  market: coversAllMarkets.value ? 'choice' : options.value.market,
}));

const advancedTitle = computed(() => {
  const changed = changedOptions(scenario, { ...form.value, ...method.value }, foldsMethod.value);
  return `Advanced options${changed.length > 0 ? ` (changed: ${changed.join(', ')})` : ''}`;
});

const usualTimeLimit = computed(() => {
  const { engine, market, planFor } = options.value;
  const seconds = defaultTimeLimit(engine, market, planFor);
  if (seconds === undefined) return 'None';
  return coversAllMarkets.value ? 'As for one run' : String(seconds);
});
</script>

<template>
  <ChoiceField
    v-if="!coversAllMarkets"
    label="Who is in the market?"
    :choices="marketChoices(scenario)"
    :model-value="options.market"
    @update:model-value="form.market = $event"
  />
  <MethodFields v-if="!foldsMethod" v-model="form" :kind :scenario />
  <slot />
  <FoldOut :title="advancedTitle">
    <MethodFields v-if="foldsMethod" v-model="form" :kind :scenario />
    <ChoiceField
      v-if="isStepModel"
      label="How are trips counted?"
      :choices="isOneRun ? flowChoices(scenario, options) : batchFlowChoices(method)"
      :model-value="isOneRun ? options.flows : (form.flows ?? defaultFlows(method))"
      @update:model-value="form.flows = $event"
    />
    <div class="three">
      <NumberField
        v-model="form.timeLimitSeconds"
        :label="isOneRun ? 'Time limit' : 'Time limit for each run'"
        unit="seconds"
        hint="The best plan by then is kept."
        optional
        :placeholder="usualTimeLimit"
        :above="0"
        :max="MAX_SECONDS"
      />
      <NumberField
        v-if="kind !== 'study' && isStepModel"
        v-model="form.targetGap"
        label="Target gap"
        :hint="isOptimizer ? 'Stop this close to the best possible.' : 'For the optimizer only.'"
        percent
        :disabled="!isOptimizer"
        :min="0"
        :max="1"
      />
      <NumberField
        v-model="form.seed"
        :label="kind === 'study' ? 'Seed of the first run' : 'Seed'"
        hint="The same seed repeats a search."
        whole
        :min="0"
        :max="MAX_SEED"
      />
    </div>
    <CagaFields
      v-if="!isOptimizer"
      v-model="form.caga"
      :has-follower="coversAllMarkets || options.market !== 'single'"
    />
  </FoldOut>
</template>

<style scoped>
.three {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: start;
  gap: var(--space-3);
}
</style>
