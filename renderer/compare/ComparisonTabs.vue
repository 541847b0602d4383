<script setup lang="ts">
import {
  overlaidTraceChart,
  profitComparisonChart,
} from '../../src-core/presentation/charts/comparison.ts';
import {
  comparisonSentences,
  comparisonTrustTable,
  type Comparison,
} from '../../src-core/presentation/comparison/comparison.ts';
import SentencePanel from '../results/SentencePanel.vue';
import '../results/wide-table.css';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';
import { useRouteTab } from '../ui/route-tab.ts';
import TabBar from '../ui/TabBar.vue';
import TableView from '../ui/TableView.vue';
import ComparedIndicators from './ComparedIndicators.vue';
import InputDifferences from './InputDifferences.vue';
import StationDifferences from './StationDifferences.vue';

const TABS = [
  { id: 'summary', label: 'Summary' },
  { id: 'indicators', label: 'Indicators' },
  { id: 'stations', label: 'Stations' },
  { id: 'progress', label: 'Progress and trust' },
] as const;

/** The profit chart's legend and axis, and each of its bars, in pixels. */
const CHART_FRAME = 90;
const BAR_ROOM = 44;

defineProps<{ comparison: Comparison }>();

const theme = useChartTheme();
const tab = useRouteTab(TABS.map(({ id }) => id));
</script>

<template>
  <TabBar v-model="tab" label="Comparison" :tabs="TABS">
    <template v-if="tab === 'summary'">
      <div class="columns">
        <SentencePanel title="In short" :sentences="comparisonSentences(comparison)" />
        <ChartCard
          title="Profit"
          :option="profitComparisonChart(comparison, theme)"
          :height="CHART_FRAME + BAR_ROOM * comparison.runs.length"
        />
      </div>
      <InputDifferences :comparison />
    </template>
    <ComparedIndicators v-else-if="tab === 'indicators'" :comparison />
    <StationDifferences v-else-if="tab === 'stations'" :comparison />
    <template v-else>
      <ChartCard
        title="Progress of the searches"
        note="The leader’s best profit over each run’s solving time."
        :option="overlaidTraceChart(comparison, theme)"
      />
      <TableView class="wide-table" :table="comparisonTrustTable(comparison)" />
    </template>
  </TabBar>
</template>
