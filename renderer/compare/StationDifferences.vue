<script setup lang="ts">
import { computed, ref } from 'vue';
import { stationDifferenceChart } from '../../src-core/presentation/charts/comparison.ts';
import type { Comparison } from '../../src-core/presentation/comparison/comparison.ts';
import {
  changeSize,
  stationDifferenceTable,
  stationsAcrossRuns,
} from '../../src-core/presentation/comparison/station-differences.ts';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';
import SelectField from '../ui/SelectField.vue';
import TableView from '../ui/TableView.vue';

const { comparison } = defineProps<{ comparison: Comparison }>();

const theme = useChartTheme();

/** The runs that have something to chart. */
const differing = computed(() => {
  const stations = stationsAcrossRuns(comparison);
  return comparison.names
    .map((label, value) => ({ value, label }))
    .filter(({ value }) =>
      stations.some((own) => changeSize(own, comparison.baseline, [value]) > 0),
    );
});

const picked = ref<number>();
const charted = computed(
  () => differing.value.find(({ value }) => value === picked.value) ?? differing.value.at(0),
);
</script>

<template>
  <ChartCard
    v-if="charted"
    title="Spaces and cars against the baseline"
    :note="charted.label"
    :option="stationDifferenceChart(comparison, charted.value, theme)"
  >
    <template v-if="differing.length > 1" #actions>
      <SelectField
        class="run"
        label="Run"
        inline
        :options="differing"
        :model-value="charted.value"
        @update:model-value="picked = $event"
      />
    </template>
  </ChartCard>
  <TableView
    class="wide-table"
    :table="stationDifferenceTable(comparison)"
    :max-height="520"
    empty-text="No station differs."
  />
</template>

<style scoped>
.run {
  width: 340px;
}
</style>
