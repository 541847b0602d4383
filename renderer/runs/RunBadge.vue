<script setup lang="ts">
import { computed } from 'vue';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import StatusBadge from '../ui/StatusBadge.vue';
import { runBadge } from './run-labels.ts';

const props = defineProps<{ run: RunSummary }>();

const badge = computed(() => runBadge(props.run));
</script>

<template>
  <StatusBadge :tone="badge.tone" :title="run.error?.message">{{ badge.label }}</StatusBadge>
</template>
