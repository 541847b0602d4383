<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue';
import type { RunSummary, ScenarioRecord } from '../../../src-core/api/contract/index.ts';
import { defaultTimeLimit, MAX_SEED, type RunRequest } from '../../../src-core/model/options.ts';
import { call } from '../../api/index.ts';
import AppDialog from '../../ui/AppDialog.vue';
import FoldOut from '../../ui/FoldOut.vue';
import NumberField from '../../ui/NumberField.vue';
import CagaFields from './CagaFields.vue';
import ChoiceField from './ChoiceField.vue';
import { engineChoices, flowChoices, marketChoices, targetChoices } from './choices.ts';
import { changedOptions, createForm, formOptions, refusal } from './form.ts';
import HoldOutField from './HoldOutField.vue';
import StartFooter from './StartFooter.vue';

const MAX_SECONDS = 1e6;

const { record, start } = defineProps<{ record: ScenarioRecord; start?: RunRequest }>();
const emit = defineEmits<{ started: [run: RunSummary] }>();
const open = defineModel<boolean>('open', { required: true });

const form = reactive(createForm(record.scenario, start));
const options = computed(() => formOptions(record.scenario, form));
const isOptimizer = computed(() => form.engine === 'optimizer');
const dates = computed(() => record.scenario.history?.map((day) => day.date) ?? []);

const advancedTitle = computed(() => {
  const changed = changedOptions(form);
  return `Advanced options${changed.length > 0 ? ` (changed: ${changed.join(', ')})` : ''}`;
});

const obstacle = computed(() =>
  record.hasDraft
    ? 'The scenario has errors. Mend them in the editor, then solve.'
    : refusal(record.scenario, options.value),
);

const isStarting = ref(false);
const failure = shallowRef<unknown>();

async function solve(): Promise<void> {
  isStarting.value = true;
  try {
    const run = await call('runs.start', { scenarioId: record.id, request: options.value });
    open.value = false;
    emit('started', run);
  } catch (error) {
    failure.value = error;
  }
  isStarting.value = false;
}
</script>

<template>
  <AppDialog v-model:open="open" :title="`Solve ${record.name}`" :width="760" @submit="solve">
    <ChoiceField
      label="Who is in the market?"
      :choices="marketChoices(record.scenario)"
      :model-value="options.market"
      @update:model-value="form.market = $event"
    />
    <ChoiceField
      v-model="form.engine"
      label="How should the plan be found?"
      :choices="engineChoices(options.market)"
    />
    <ChoiceField
      label="What should it be planned for?"
      :choices="targetChoices(record.scenario, options)"
      :model-value="options.planFor"
      @update:model-value="form.planFor = $event"
    />
    <HoldOutField
      v-if="options.planFor === 'history'"
      :dates
      :model-value="options.holdOut"
      @update:model-value="form.holdOut = $event"
    />
    <FoldOut :title="advancedTitle">
      <ChoiceField
        label="How are trips counted?"
        :choices="flowChoices(record.scenario, options)"
        :model-value="options.flows"
        @update:model-value="form.flows = $event"
      />
      <div class="three">
        <NumberField
          v-model="form.timeLimitSeconds"
          label="Time limit"
          unit="seconds"
          hint="The best plan by then is kept."
          optional
          :placeholder="String(defaultTimeLimit(options.engine, options.market) ?? 'None')"
          :above="0"
          :max="MAX_SECONDS"
        />
        <NumberField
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
          label="Seed"
          hint="The same seed repeats a search."
          whole
          :min="0"
          :max="MAX_SEED"
        />
      </div>
      <CagaFields
        v-if="!isOptimizer"
        v-model="form.caga"
        :has-follower="options.market !== 'single'"
      />
    </FoldOut>
    <template #footer>
      <StartFooter
        label="Start solving"
        :obstacle
        :failure
        :busy="isStarting"
        @cancel="open = false"
      />
    </template>
  </AppDialog>
</template>

<style scoped>
.three {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: start;
  gap: var(--space-3);
}
</style>
