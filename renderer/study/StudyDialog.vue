<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue';
import type { ExperimentSummary, ScenarioRecord } from '../../src-core/api/contract/index.ts';
import { MARKETS, MAX_SEED } from '../../src-core/model/options.ts';
import { MAX_STUDY_RUNS } from '../../src-core/model/study/spec.ts';
import { call } from '../api/index.ts';
import CagaFields from '../runs/solve/CagaFields.vue';
import StartFooter from '../runs/solve/StartFooter.vue';
import AppDialog from '../ui/AppDialog.vue';
import FoldOut from '../ui/FoldOut.vue';
import NumberField from '../ui/NumberField.vue';
import RadioField from '../ui/RadioField.vue';
import { createStudyForm, ENGINE_OPTIONS, FLOW_OPTIONS, formSpec, obstacleTo } from './form.ts';

const { record } = defineProps<{ record: ScenarioRecord }>();
const emit = defineEmits<{ started: [study: ExperimentSummary] }>();
const open = defineModel<boolean>('open', { required: true });

const form = reactive(createStudyForm());
const spec = computed(() => formSpec(form));
const obstacle = computed(() => obstacleTo(record, spec.value));
const isStarting = ref(false);
const failure = shallowRef<unknown>();

async function start(): Promise<void> {
  isStarting.value = true;
  try {
    emit('started', await call('studies.start', { scenarioId: record.id, request: spec.value }));
    open.value = false;
  } catch (error) {
    failure.value = error;
  } finally {
    isStarting.value = false;
  }
}
</script>

<template>
  <AppDialog v-model:open="open" :title="`Study ${record.name}`" :width="760" @submit="start">
    <p class="muted">
      Solves the scenario for one operator alone, for two with the leader picking first, and for two
      with travellers choosing, then compares the three markets as Lu (2022) does.
    </p>
    <RadioField
      v-model="form.engine"
      label="How should the plans be found?"
      :options="ENGINE_OPTIONS"
      :columns="2"
    />
    <div class="columns">
      <NumberField
        :key="form.engine"
        v-model="form.runs[form.engine]"
        label="Runs in each market"
        :hint="`${spec.runs * MARKETS.length} runs in all, shared over the cores.`"
        whole
        :min="1"
        :max="MAX_STUDY_RUNS"
      />
    </div>
    <FoldOut title="Advanced options">
      <RadioField
        v-model="form.flows"
        label="How are trips counted?"
        :options="FLOW_OPTIONS"
        :columns="2"
      />
      <div class="columns">
        <NumberField
          v-model="form.timeLimitSeconds"
          label="Time limit for each run"
          unit="seconds"
          optional
          :placeholder="form.engine === 'caga' ? 'None' : 'As for one run'"
          :above="0"
        />
        <NumberField
          v-model="form.seed"
          label="Seed of the first run"
          whole
          :min="0"
          :max="MAX_SEED"
        />
      </div>
      <CagaFields v-if="form.engine === 'caga'" v-model="form.caga" has-follower />
    </FoldOut>
    <template #footer>
      <StartFooter
        label="Start study"
        :obstacle
        :failure
        :busy="isStarting"
        @cancel="open = false"
      />
    </template>
  </AppDialog>
</template>
