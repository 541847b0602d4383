<script setup lang="ts">
import { computed } from 'vue';
import { demandMap, demandProfileChart } from '../../src-core/presentation/charts/demand.ts';
import { formatFigure } from '../../src-core/presentation/format.ts';
import type { Imported } from '../../src-core/model/import/report.ts';
import { accountingTable } from '../../src-core/presentation/import.ts';
import { totalTrips } from '../../src-core/model/scenario.ts';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';
import FigureTile from '../ui/FigureTile.vue';
import TableView from '../ui/TableView.vue';
import ImportWarnings from './ImportWarnings.vue';

const { scenario, report } = defineProps<Imported>();

const DATES = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

const theme = useChartTheme();
const profile = computed(() => demandProfileChart(scenario, theme.value));
const map = computed(() => demandMap(scenario, theme.value));

const count = (value: number): string => formatFigure(value, 'count');
const period = computed(() => {
  const dates = report.observedDays.map(({ date }) => new Date(date));
  return dates.length > 0 ? DATES.formatRange(dates[0], dates[dates.length - 1]) : 'No dates';
});
</script>

<template>
  <div class="stack">
    <div class="tiles">
      <FigureTile
        label="Trips a day"
        :value="count(totalTrips(scenario.demand))"
        :note="`In ${count(scenario.demand.length)} demand rows`"
      />
      <FigureTile
        label="Stations"
        :value="count(report.stations)"
        :note="scenario.distanceKm ? 'With a distance matrix' : 'Placed by coordinates'"
      />
      <FigureTile label="Days" :value="count(report.days)" :note="period" />
      <FigureTile
        v-if="report.rows > 0"
        label="Rows used"
        :value="count(report.used)"
        :note="`${formatFigure(report.used / report.rows, 'percent')} of ${count(report.rows)}`"
      />
    </div>
    <ImportWarnings :warnings="report.warnings" />
    <div class="columns">
      <ChartCard
        title="Daily profile"
        note="Departures in each step."
        :option="profile"
        :height="300"
      />
      <ChartCard title="Stations" note="Sized by their departures." :option="map" :height="300" />
    </div>
    <TableView v-if="report.rows > 0" :table="accountingTable(report)" />
  </div>
</template>
