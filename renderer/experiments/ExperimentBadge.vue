<script setup lang="ts">
import type { ExperimentState } from '../../src-core/api/contract/index.ts';
import type { Badge } from '../runs/run-labels.ts';
import StatusBadge from '../ui/StatusBadge.vue';

const BADGES: Record<ExperimentState, Badge> = {
  running: { label: 'Running', tone: 'info' },
  finished: { label: 'Finished', tone: 'success' },
  incomplete: { label: 'Incomplete', tone: 'warning' },
};

defineProps<{ state: ExperimentState }>();
</script>

<template>
  <StatusBadge :tone="BADGES[state].tone">{{ BADGES[state].label }}</StatusBadge>
</template>
