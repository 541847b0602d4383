<script setup lang="ts">
import { useChartTheme } from './chart-theme.ts';

defineProps<{
  /** Its place in the scenario: 0 for the leader. */
  operator: number;
}>();

const theme = useChartTheme();
</script>

<template>
  <span class="dot" :style="{ background: theme.operators[operator] }" aria-hidden="true" />
</template>

<style scoped>
.dot {
  display: inline-block;
  flex: none;
  width: 9px;
  height: 9px;
  border-radius: 50%;
}
</style>
