<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  overlaidTraceChart,
  profitComparisonChart,
  stationDifferenceChart,
} from '../../src-core/charts/comparison.ts';
import {
  comparisonIndicatorTable,
  comparisonSentences,
  comparisonTrustTable,
  type Comparison,
} from '../../src-core/model/analysis/comparison.ts';
import { stationDifferenceTable } from '../../src-core/model/analysis/station-differences.ts';
import SentencePanel from '../results/SentencePanel.vue';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';
import { useRouteTab } from '../ui/route-tab.ts';
import SegmentedControl from '../ui/SegmentedControl.vue';
import SelectField from '../ui/SelectField.vue';
import TabBar from '../ui/TabBar.vue';
import TableView from '../ui/TableView.vue';
import InputDifferences from './InputDifferences.vue';

const TABS = [
  { id: 'summary', label: 'Summary' },
  { id: 'indicators', label: 'Indicators' },
  { id: 'stations', label: 'Stations' },
  { id: 'search', label: 'Search and trust' },
] as const;

const WHOSE = [
  { value: 'all', label: 'Together' },
  { value: 0, label: 'Leader' },
  { value: 1, label: 'Follower' },
] as const;

const { comparison } = defineProps<{ comparison: Comparison }>();

const theme = useChartTheme();
const tab = useRouteTab(TABS.map(({ id }) => id));

const whose = ref<(typeof WHOSE)[number]['value']>('all');
const hasFollower = computed(() => comparison.runs.some(({ operators }) => operators.length > 1));
const indicators = computed(() =>
  comparisonIndicatorTable(
    comparison,
    whose.value === 'all' || !hasFollower.value ? undefined : whose.value,
  ),
);

const others = computed(() =>
  comparison.names
    .map((label, value) => ({ value, label }))
    .filter(({ value }) => value !== comparison.baseline),
);
const picked = ref<number>();
const other = computed(
  () => others.value.find(({ value }) => value === picked.value) ?? others.value[0],
);
</script>

<template>
  <TabBar v-model="tab" label="Comparison" :tabs="TABS">
    <template v-if="tab === 'summary'">
      <div class="columns">
        <SentencePanel title="In short" :sentences="comparisonSentences(comparison)" />
        <ChartCard
          title="Profit"
          :option="profitComparisonChart(comparison, theme)"
          :height="90 + 44 * comparison.runs.length"
        />
      </div>
      <InputDifferences :comparison />
    </template>

    <TableView v-else-if="tab === 'indicators'" :table="indicators">
      <template v-if="hasFollower" #actions>
        <SegmentedControl v-model="whose" label="Operator" hide-label :options="WHOSE" />
      </template>
    </TableView>

    <template v-else-if="tab === 'stations'">
      <ChartCard
        title="Spaces and cars against the baseline"
        :note="other.label"
        :option="stationDifferenceChart(comparison, other.value, theme)"
      >
        <template v-if="others.length > 1" #actions>
          <SelectField
            class="run"
            label="Run"
            inline
            :options="others"
            :model-value="other.value"
            @update:model-value="picked = $event"
          />
        </template>
      </ChartCard>
      <TableView
        :table="stationDifferenceTable(comparison)"
        :max-height="520"
        empty-text="No station differs."
      />
    </template>

    <template v-else>
      <ChartCard
        title="Progress of the searches"
        note="The leader’s best profit over each run’s solving time."
        :option="overlaidTraceChart(comparison, theme)"
      />
      <TableView :table="comparisonTrustTable(comparison)" />
    </template>
  </TabBar>
</template>

<style scoped>
.run {
  width: 340px;
}
</style>
