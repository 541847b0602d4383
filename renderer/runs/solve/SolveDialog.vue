<script setup lang="ts">
import { ref } from 'vue';
import type { ScenarioRecord } from '../../../src-core/api/contract/index.ts';
import type { RunOptions, RunRequest } from '../../../src-core/model/options.ts';
import { resolveOptions } from '../../../src-core/model/resolve-options.ts';
import { call } from '../../api/index.ts';
import { createForm, formOptions } from './form.ts';
import RunOptionsForm from './RunOptionsForm.vue';
import StartDialog from './StartDialog.vue';

const { record, like } = defineProps<{ record: ScenarioRecord; like?: RunRequest }>();
const open = defineModel<boolean>('open', { required: true });

const form = ref(createForm(record.scenario, like ?? { market: record.latestRun?.market }));

function prepare(): RunOptions {
  return resolveOptions(record.scenario, formOptions(record.scenario, form.value));
}

async function start(request: RunOptions): Promise<string> {
  const run = await call('runs.start', { scenarioId: record.id, request });
  return `/runs/${run.id}`;
}
</script>

<template>
  <StartDialog
    v-model:open="open"
    :title="`Solve ${record.name}`"
    start-label="Start solving"
    :record
    :prepare
    :start
  >
    <RunOptionsForm v-model="form" kind="solve" :scenario="record.scenario" />
  </StartDialog>
</template>
