<script setup lang="ts">
import type { FinishedRun } from '../../src-core/api/contract/index.ts';
import { firstMove } from '../../src-core/presentation/run/first-move.ts';
import type { RunAnalysis } from '../../src-core/presentation/run/analysis.ts';
import type { Replay } from '../../src-core/model/replay/replay.ts';
import ReplayTab from '../replay/ReplayTab.vue';
import { useRouteTab } from '../ui/route-tab.ts';
import TabBar from '../ui/TabBar.vue';
import DemandTab from './tabs/DemandTab.vue';
import FirstMoveTab from './tabs/FirstMoveTab.vue';
import InputsTab from './tabs/InputsTab.vue';
import MovementsTab from './tabs/MovementsTab.vue';
import ProgressTab from './tabs/ProgressTab.vue';
import StationsTab from './tabs/StationsTab.vue';
import StockTab from './tabs/StockTab.vue';
import SummaryTab from './tabs/SummaryTab.vue';

const TABS = [
  { id: 'summary', label: 'Summary' },
  { id: 'first-move', label: 'Moving first' },
  { id: 'stations', label: 'Stations' },
  { id: 'demand', label: 'Demand' },
  { id: 'stock', label: 'Cars through the day' },
  { id: 'movements', label: 'Trips and relocations' },
  { id: 'replay', label: 'Replay' },
  { id: 'progress', label: 'Progress' },
  { id: 'inputs', label: 'Inputs' },
] as const;

const { analysis } = defineProps<{ run: FinishedRun; analysis: RunAnalysis; replay?: Replay }>();

const move = firstMove(analysis);
const tabs = TABS.filter(({ id }) => id !== 'first-move' || move);
const tab = useRouteTab(tabs.map(({ id }) => id));
</script>

<template>
  <TabBar v-model="tab" label="Results" :tabs>
    <SummaryTab
      v-if="tab === 'summary'"
      :analysis
      :scenario-id="run.scenarioId"
      :replay
      :first-move="move"
    />
    <FirstMoveTab v-else-if="tab === 'first-move' && move" :analysis :first-move="move" />
    <StationsTab v-else-if="tab === 'stations'" :analysis />
    <DemandTab v-else-if="tab === 'demand'" :analysis />
    <StockTab v-else-if="tab === 'stock'" :analysis />
    <MovementsTab v-else-if="tab === 'movements'" :analysis />
    <ReplayTab v-else-if="tab === 'replay'" :run-id="run.id" />
    <ProgressTab v-else-if="tab === 'progress'" :run />
    <InputsTab v-else :analysis :product-version="run.productVersion" />
  </TabBar>
</template>
