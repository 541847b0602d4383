<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { formatFigure } from '../../src-core/presentation/format.ts';
import { useElapsedSeconds } from './elapsed.ts';
import { useLiveTrace } from './live-trace.ts';
import { latestProgress } from './progress.ts';
import { formatDuration, runMethod, runName } from './run-labels.ts';
import RunBadge from './RunBadge.vue';
import StopButton from './StopButton.vue';

const props = defineProps<{ run: RunSummary }>();

const trace = useLiveTrace(() => props.run.id);
const elapsed = useElapsedSeconds(() => props.run.startedAt);

const standing = computed(() => {
  if (props.run.state === 'queued') return 'Starts when a processor core is free';
  const { phase, profit, gap } = latestProgress(trace.value);
  const parts = [formatDuration(elapsed.value), phase];
  if (profit !== undefined) {
    parts.push(`profit ${formatFigure(profit, 'wholeMoney')} ${props.run.currency}`);
  }
  if (gap !== undefined) parts.push(`gap ${formatFigure(gap, 'percent')}`);
  return parts.join(' · ');
});
</script>

<template>
  <tr>
    <td>
      <RouterLink :to="`/runs/${run.id}`">{{ runName(run) }} · {{ run.scenarioName }}</RouterLink>
      <p class="small muted">{{ runMethod(run) }}</p>
    </td>
    <td><RunBadge :run /></td>
    <td class="muted">{{ standing }}</td>
    <td class="numeric"><StopButton :run small /></td>
  </tr>
</template>
