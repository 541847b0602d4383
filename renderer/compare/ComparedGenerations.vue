<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Comparison } from '../../src-core/presentation/comparison/comparison.ts';
import { comparedGroups } from '../../src-core/presentation/comparison/generations.ts';
import CheckField from '../ui/CheckField.vue';
import GenerationCharts from './GenerationCharts.vue';

const { comparison } = defineProps<{ comparison: Comparison }>();

const joinsSeeds = ref(true);
const joined = computed(() => comparedGroups(comparison));
const groups = computed(() =>
  joinsSeeds.value ? joined.value : comparedGroups(comparison, false),
);
</script>

<template>
  <CheckField
    v-if="joined.some(({ runs }) => runs.length > 1)"
    v-model="joinsSeeds"
    label="Draw runs that differ only in their seed as one band"
  />
  <GenerationCharts v-if="groups.length > 0" :groups :currency="comparison.currency ?? ''" />
  <p v-else class="muted">Only runs of the genetic algorithm (CAGA) have generations.</p>
</template>
