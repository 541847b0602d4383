<script setup lang="ts">
import { computed } from 'vue';
import {
  overlaidTraceChart,
  profitComparisonChart,
} from '../../src-core/presentation/charts/comparison.ts';
import {
  comparisonCaveats,
  comparisonCityTable,
  comparisonSentences,
  comparisonTrustTable,
  type Comparison,
} from '../../src-core/presentation/comparison/comparison.ts';
import SentencePanel from '../results/SentencePanel.vue';
import '../results/wide-table.css';
import CaveatNotice from '../runs/CaveatNotice.vue';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';
import { useRouteTab } from '../ui/route-tab.ts';
import TabBar from '../ui/TabBar.vue';
import TableView from '../ui/TableView.vue';
import ComparedGenerations from './ComparedGenerations.vue';
import ComparedIndicators from './ComparedIndicators.vue';
import InputDifferences from './InputDifferences.vue';
import StationDifferences from './StationDifferences.vue';

const TABS = [
  { id: 'summary', label: 'Summary' },
  { id: 'indicators', label: 'Indicators' },
  { id: 'stations', label: 'Stations' },
  { id: 'city', label: 'City' },
  { id: 'progress', label: 'Progress and trust' },
  { id: 'generations', label: 'Generations' },
] as const;

/** The profit chart's legend and axis, and each of its bars, in pixels. */
const CHART_FRAME = 90;
const BAR_ROOM = 44;

const { comparison } = defineProps<{ comparison: Comparison }>();
const city = computed(() => comparisonCityTable(comparison));
const hasCaga = computed(() => comparison.runs.some(({ result }) => result.engine === 'caga'));
const tabs = computed(() =>
  TABS.filter(({ id }) => id !== 'generations' || hasCaga.value || tab.value === id),
);

const theme = useChartTheme();
const tab = useRouteTab(TABS.map(({ id }) => id));
</script>

<template>
  <CaveatNotice :caveats="comparisonCaveats(comparison)" />
  <TabBar v-model="tab" label="Comparison" :tabs>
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
    <ComparedGenerations v-else-if="tab === 'generations'" :comparison />
    <template v-else-if="tab === 'city'">
      <TableView v-if="city" class="wide-table" :table="city" />
      <p v-else class="muted">This view needs a simulation of every plan.</p>
    </template>
    <template v-else>
      <ChartCard
        title="Progress of the searches"
        note="The first operator’s best profit over time: simulated in a search for operation, else idealised."
        :option="overlaidTraceChart(comparison, theme)"
      />
      <TableView class="wide-table" :table="comparisonTrustTable(comparison)" />
    </template>
  </TabBar>
</template>
