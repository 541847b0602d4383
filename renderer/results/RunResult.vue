<script setup lang="ts">
import type { FinishedRun } from '../../src-core/api/contract/index.ts';
import { scenarioCaveats } from '../../src-core/presentation/run/caveats.ts';
import CaveatNotice from '../runs/CaveatNotice.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import { useLoad } from '../ui/load.ts';
import LoadingState from '../ui/LoadingState.vue';
import { analyseStoredRun } from './analysed-run.ts';
import HeadlineTiles from './HeadlineTiles.vue';
import ResultTabs from './ResultTabs.vue';

const { run } = defineProps<{ run: FinishedRun }>();

// A result never changes, so it is checked and simulated once.
const solved = run;
const { data: analysis, error } = useLoad(() => analyseStoredRun(solved));
</script>

<template>
  <ErrorNotice v-if="error" :error title="This plan cannot be shown" />
  <template v-else-if="analysis">
    <CaveatNotice :caveats="scenarioCaveats(run.scenario)" />
    <HeadlineTiles :analysis />
    <ResultTabs :run :analysis />
  </template>
  <LoadingState v-else label="Simulating the plan’s days by the minute…" />
</template>
