<script setup lang="ts">
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { FinishedRun } from '../../src-core/api/contract/index.ts';
import { inStepModel, type RunAnalysis } from '../../src-core/presentation/run/analysis.ts';
import { firstMove } from '../../src-core/presentation/run/first-move.ts';
import { isSimulated } from '../../src-core/presentation/simulation/days.ts';
import { isEmptyRun } from '../../src-core/presentation/simulation/forecast.ts';
import TabBar from '../ui/TabBar.vue';
import { storedReplay } from './analysed-run.ts';
import DispatchTab from './dispatch/DispatchTab.vue';
import StepModelTab from './step-model/StepModelTab.vue';
import { stepModelViews } from './step-model/views.ts';
import CityTab from './tabs/CityTab.vue';
import FirstMoveTab from './tabs/FirstMoveTab.vue';
import RecordTab from './tabs/RecordTab.vue';
import SimulationTab from './tabs/SimulationTab.vue';
import StationsTab from './tabs/StationsTab.vue';
import SummaryTab from './tabs/SummaryTab.vue';

/** Where the addresses of former tabs lead. */
const HEIRS: Record<string, string> = { replay: 'simulation', progress: 'inputs' };

const { run, analysis } = defineProps<{ run: FinishedRun; analysis: RunAnalysis }>();
const route = useRoute();
const router = useRouter();

const move = firstMove(analysis);
const hasPlan = !isEmptyRun(analysis);
const simulated = hasPlan && isSimulated(analysis) ? analysis : undefined;
const stepModel = inStepModel(analysis);
const tabs = [
  { id: 'summary', label: 'Summary', isShown: true },
  { id: 'stations', label: 'Stations', isShown: hasPlan },
  { id: 'simulation', label: 'Simulation', isShown: simulated },
  { id: 'dispatch', label: 'Dispatch', isShown: simulated && analysis.total.cars > 0 },
  { id: 'city', label: 'City', isShown: simulated },
  { id: 'first-move', label: 'Moving first', isShown: move },
  { id: 'step-model', label: 'Step model', isShown: true },
  { id: 'inputs', label: 'Inputs and search', isShown: true },
].filter(({ isShown }) => isShown);

const wanted = computed(() => String(route.query.tab));
const views = computed(() => stepModelViews({ ...analysis, replay: storedReplay(run) }));
const view = computed(() => views.value.find(({ value }) => value === wanted.value)?.value);
const tab = computed(() => {
  if (view.value) return 'step-model';
  return tabs.find(({ id }) => id === wanted.value || id === HEIRS[wanted.value])?.id ?? 'summary';
});

function show(id: string): void {
  void router.replace({ query: { ...route.query, tab: id } });
}
</script>

<template>
  <TabBar :model-value="tab" label="Results" :tabs @update:model-value="show">
    <SummaryTab
      v-if="tab === 'summary'"
      :analysis
      :scenario-id="run.scenarioId"
      :first-move="move"
    />
    <StationsTab v-else-if="tab === 'stations'" :analysis />
    <SimulationTab v-else-if="tab === 'simulation' && simulated" :run="simulated" />
    <DispatchTab v-else-if="tab === 'dispatch' && simulated" :run="simulated" :run-id="run.id" />
    <CityTab v-else-if="tab === 'city' && simulated" :run="simulated" />
    <FirstMoveTab v-else-if="tab === 'first-move' && move" :analysis :first-move="move" />
    <StepModelTab
      v-else-if="view"
      :model-value="view"
      :analysis="stepModel"
      :run-id="run.id"
      :views
      @update:model-value="show"
    />
    <RecordTab v-else :run :analysis />
  </TabBar>
</template>
