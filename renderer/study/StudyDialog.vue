<script setup lang="ts">
import { reactive, ref } from 'vue';
import type { ScenarioRecord } from '../../src-core/api/contract/index.ts';
import { MARKETS } from '../../src-core/model/options.ts';
import {
  DEFAULT_STUDY_RUNS,
  MAX_STUDY_RUNS,
  resolveStudy,
  studyRuns,
  type StudySpec,
} from '../../src-core/model/study/spec.ts';
import { call } from '../api/index.ts';
import { experimentPath } from '../runs/experiments.ts';
import { batchFlows, createForm, formOptions } from '../runs/solve/form.ts';
import RunOptionsForm from '../runs/solve/RunOptionsForm.vue';
import StartDialog from '../runs/solve/StartDialog.vue';
import NumberField from '../ui/NumberField.vue';

const { record } = defineProps<{ record: ScenarioRecord }>();
const open = defineModel<boolean>('open', { required: true });

const form = ref(createForm(record.scenario, { planFor: 'demand' }));
/** Each engine keeps its own number of runs, since one suits the optimizer and ten suit CAGA. */
const runs = reactive({ ...DEFAULT_STUDY_RUNS });

function prepare(): StudySpec {
  const { engine, seed, timeLimitSeconds, caga } = formOptions(record.scenario, form.value);
  const flows = batchFlows(form.value, { engine, market: 'choice' });
  const spec = resolveStudy({ engine, flows, seed, timeLimitSeconds, caga, runs: runs[engine] });
  // One run of each market meets whatever the core would refuse.
  studyRuns(record.scenario, { ...spec, runs: 1 });
  return spec;
}

async function start(request: StudySpec): Promise<string> {
  return experimentPath(await call('studies.start', { scenarioId: record.id, request }));
}
</script>

<template>
  <StartDialog
    v-model:open="open"
    :title="`Study ${record.name}`"
    start-label="Start study"
    :record
    :prepare
    :start
  >
    <p class="muted">
      Solves the scenario for one operator alone, for two with the leader picking first, and for two
      with travellers choosing, then compares the three markets as Lu (2022) does.
    </p>
    <RunOptionsForm v-model="form" kind="study" :scenario="record.scenario">
      <div class="columns">
        <NumberField
          :key="form.engine"
          v-model="runs[form.engine]"
          label="Runs in each market"
          :hint="`${runs[form.engine] * MARKETS.length} runs in all, shared over the cores.`"
          whole
          :min="1"
          :max="MAX_STUDY_RUNS"
        />
      </div>
    </RunOptionsForm>
  </StartDialog>
</template>
