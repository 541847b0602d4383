<script setup lang="ts">
import { History } from '@lucide/vue';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import { runName } from '../runs/run-labels.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';

const { run } = defineProps<{ run: RunSummary }>();

const { run: replay, busy } = useAction(() => call('replays.run', { runId: run.id }));
</script>

<template>
  <AppButton small :icon="History" :busy :aria-label="`Replay ${runName(run)}`" @click="replay">
    Replay
  </AppButton>
</template>
