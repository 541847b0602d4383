<script setup lang="ts">
import { FileInput, FilePlus, FolderOpen, MapPinned } from '@lucide/vue';
import { useRouter } from 'vue-router';
import type { SampleSummary } from '../../src-core/api/contract/index.ts';
import { useAction } from '../ui/action.ts';
import { useNewScenarios } from './new-scenarios.ts';
import StartCard from './StartCard.vue';

defineProps<{ samples: SampleSummary[] }>();

const router = useRouter();
const scenarios = useNewScenarios();
const addSample = useAction(scenarios.addSample);
const addBlank = useAction(scenarios.addBlank);
</script>

<template>
  <div class="start stack">
    <h2>Plan a carsharing network</h2>
    <p class="lead muted">
      A scenario holds your stations, the trips that people want to make, and each operator's prices
      and costs. Solving it tells you how many spaces and cars to place where, and which cars to
      move during the day.
    </p>

    <h3>Try a sample</h3>
    <div class="cards">
      <StartCard
        v-for="sample in samples"
        :key="sample.id"
        :icon="MapPinned"
        :title="sample.title"
        :text="sample.description"
        @click="addSample.run(sample.id)"
      />
    </div>

    <h3>Start with your own city</h3>
    <div class="cards">
      <StartCard
        :icon="FileInput"
        title="Import orders"
        text="Turn an operator's export of trips into a scenario. You can also drop files on this window."
        @click="router.push('/import')"
      />
      <StartCard
        :icon="FilePlus"
        title="Blank scenario"
        text="Start from a map or from coordinates, place stations, and estimate the demand."
        @click="addBlank.run"
      />
      <StartCard
        :icon="FolderOpen"
        title="Open a scenario file"
        text="Add a scenario that was exported from Carshare Planner."
        @click="scenarios.pickFiles"
      />
    </div>
  </div>
</template>

<style scoped>
.start {
  width: 100%;
  max-width: 900px;
  margin: auto;
  padding-bottom: var(--space-6);
}

h2 {
  font-size: var(--text-figure);
  letter-spacing: -0.02em;
}

.lead {
  max-width: 640px;
  font-size: var(--text-heading);
}

h3 {
  margin-top: var(--space-3);
}

.cards {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-3);
}
</style>
