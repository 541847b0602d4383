<script setup lang="ts">
import { watch } from 'vue';
import type { ExperimentRecord } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import GenerationCharts from '../compare/GenerationCharts.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import { useLoad } from '../ui/load.ts';
import LoadingState from '../ui/LoadingState.vue';

const { study } = defineProps<{ study: ExperimentRecord }>();

// Traces are long, so they are read again only when another run has finished.
const { id } = study;
const { data: groups, error, reload } = useLoad(() => call('studies.generations', { id }));
watch(() => study.runsByState.finished, reload);
</script>

<template>
  <GenerationCharts v-if="groups" :groups :currency="study.scenario.currency" />
  <ErrorNotice v-else-if="error" :error />
  <LoadingState v-else />
</template>
