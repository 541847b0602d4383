<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import { call } from '../api/index.ts';
import StatusBadge from '../ui/StatusBadge.vue';
import { useToasts } from '../ui/toasts.ts';
import { useQueue } from './queue.ts';
import { runName } from './run-labels.ts';

const queue = useQueue();
const toasts = useToasts();
const route = useRoute();
const router = useRouter();

function announce(run: RunSummary): void {
  const subject = `${runName(run)} of ${run.scenarioName}`;
  if (run.state === 'failed') toasts.warning(`${subject} failed. ${run.error?.message ?? ''}`);
  if (run.state !== 'finished') return;
  const open = { label: 'Open', run: () => router.push(`/runs/${run.id}`) };
  toasts.success(`${subject} has finished.`, open);
}

// A run that ends out of sight says so.
watch(
  () => queue.standalone.map((run) => run.id),
  async (now, before) => {
    const ids = before.filter((id) => !now.includes(id) && route.path !== `/runs/${id}`);
    if (ids.length > 0) (await call('runs.list', { ids })).forEach(announce);
  },
);
</script>

<template>
  <StatusBadge
    v-if="queue.runs.length > 0"
    tone="info"
    role="img"
    :aria-label="`${formatCount(queue.runs.length, 'run')} under way`"
  >
    <LoaderCircle class="turning" :size="12" aria-hidden="true" />
    {{ queue.runs.length }}
  </StatusBadge>
</template>

<style scoped>
.turning {
  animation: turn 1.2s linear infinite;
}

@keyframes turn {
  to {
    rotate: 1turn;
  }
}
</style>
