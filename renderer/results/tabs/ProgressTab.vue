<script setup lang="ts">
import type { FinishedRun } from '../../../src-core/api/contract/index.ts';
import ConvergenceCharts from '../../runs/ConvergenceCharts.vue';
import { useLiveTrace } from '../../runs/live-trace.ts';

const { run } = defineProps<{ run: FinishedRun }>();

const trace = useLiveTrace(() => run.id);
</script>

<template>
  <ConvergenceCharts :run :trace />
</template>
