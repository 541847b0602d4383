<script setup lang="ts">
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import { indicatorTable } from '../../../src-core/presentation/run/indicator-table.ts';
import ReplayTab from '../../replay/ReplayTab.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import TableView from '../../ui/TableView.vue';
import DemandTab from './DemandTab.vue';
import MovementsTab from './MovementsTab.vue';
import StockTab from './StockTab.vue';
import type { StepModelView } from './views.ts';

defineProps<{
  /** In the step model. */
  analysis: RunAnalysis;
  runId: string;
  views: readonly { value: StepModelView; label: string }[];
}>();
const view = defineModel<StepModelView>({ required: true });
</script>

<template>
  <NoticeBox tone="neutral">
    The step model of Lu (2022) knows the whole day in advance, and may turn any traveller away. Its
    figures are no forecast, and its relocations are no orders for a dispatcher.
  </NoticeBox>
  <SegmentedControl v-model="view" label="Part of the step model" hide-label :options="views" />
  <DemandTab v-if="view === 'demand'" :analysis />
  <StockTab v-else-if="view === 'stock'" :analysis />
  <MovementsTab v-else-if="view === 'movements'" :analysis />
  <ReplayTab v-else-if="view === 'replay'" :run-id />
  <TableView v-else :table="indicatorTable(analysis)" />
</template>
