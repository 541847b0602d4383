<script setup lang="ts">
import { computed } from 'vue';
import type { FinishedRun } from '../../src-core/api/contract/index.ts';
import ErrorNotice from '../ui/ErrorNotice.vue';
import { useLoad } from '../ui/load.ts';
import { analyseStoredRun, storedReplay } from './analysed-run.ts';
import HeadlineTiles from './HeadlineTiles.vue';
import ResultTabs from './ResultTabs.vue';

const { run } = defineProps<{ run: FinishedRun }>();

// A result never changes, so it is checked once. Only its replay can come later.
const solved = run;
const { data: analysis, error } = useLoad(async () => analyseStoredRun(solved));
const replay = computed(() => storedReplay(run));
</script>

<template>
  <ErrorNotice v-if="error" :error title="This plan cannot be shown" />
  <template v-else-if="analysis">
    <HeadlineTiles :analysis="{ ...analysis, replay }" />
    <ResultTabs :run :analysis :replay />
  </template>
</template>
