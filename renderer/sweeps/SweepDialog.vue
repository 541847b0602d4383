<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ScenarioRecord } from '../../src-core/api/contract/index.ts';
import { checkSpec, gridValues, type SweepSpec } from '../../src-core/model/sweep/spec.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import { priceNote } from '../../src-core/presentation/sweep/summary.ts';
import { call } from '../api/index.ts';
import { experimentPath } from '../runs/experiments.ts';
import { batchFlows, createForm, formOptions } from '../runs/solve/form.ts';
import RunOptionsForm from '../runs/solve/RunOptionsForm.vue';
import StartDialog from '../runs/solve/StartDialog.vue';
import CheckField from '../ui/CheckField.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { suggestAxis, toAxis } from './axis-form.ts';
import AxisFields from './AxisFields.vue';

const { record } = defineProps<{ record: ScenarioRecord }>();
const open = defineModel<boolean>('open', { required: true });

const form = ref(createForm(record.scenario, { market: record.latestRun?.market }));
const options = computed(() => formOptions(record.scenario, form.value));
const first = ref(suggestAxis(record.scenario, 'carPerDay'));
const second = ref(suggestAxis(record.scenario, 'demandLevel'));
const hasSecond = ref(false);
const axisForms = computed(() => (hasSecond.value ? [first.value, second.value] : [first.value]));
const note = computed(() => priceNote(axisForms.value, record.scenario));

function prepare(): SweepSpec {
  const axes = axisForms.value.map((axis) => toAxis(axis, options.value.market !== 'single'));
  const spec = {
    axes,
    request: { ...options.value, flows: batchFlows(form.value, options.value) },
  };
  checkSpec(spec);
  return spec;
}

async function start(spec: SweepSpec): Promise<string> {
  return experimentPath(await call('sweeps.start', { scenarioId: record.id, spec }));
}
</script>

<template>
  <StartDialog
    v-model:open="open"
    :title="`Sweep ${record.name}`"
    start-label="Start sweep"
    :width="820"
    :record
    :prepare
    :start
  >
    <RunOptionsForm v-model="form" kind="sweep" :scenario="record.scenario">
      <AxisFields
        v-model="first"
        legend="Vary"
        :scenario="record.scenario"
        :market="options.market"
      />
      <CheckField v-model="hasSecond" label="Vary a second parameter, for a heat map" />
      <AxisFields
        v-if="hasSecond"
        v-model="second"
        legend="And vary"
        :scenario="record.scenario"
        :market="options.market"
      />
      <NoticeBox v-if="note">{{ note }}</NoticeBox>
    </RunOptionsForm>
    <template #summary="{ request }">
      <p class="muted" role="status">
        {{ formatCount(gridValues(request.axes).length, 'run') }}, spread over all cores.
      </p>
    </template>
  </StartDialog>
</template>
