<script setup lang="ts">
import { CircleStop, X } from '@lucide/vue';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';

const props = defineProps<{ run: RunSummary }>();

const stop = useAction(() => call('runs.cancel', { id: props.run.id }));
</script>

<template>
  <AppButton :icon="run.state === 'queued' ? X : CircleStop" :busy="run.stopping" @click="stop.run">
    {{ run.state === 'queued' ? 'Cancel' : 'Stop and keep best plan' }}
  </AppButton>
</template>
