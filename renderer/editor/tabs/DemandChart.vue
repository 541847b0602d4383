<script setup lang="ts">
import type { ECElementEvent } from 'echarts/core';
import { computed } from 'vue';
import { demandHeatMap, demandProfileChart } from '../../../src-core/presentation/charts/demand.ts';
import { stationNames } from '../../../src-core/presentation/names.ts';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import type { DemandFilter } from '../edits/demand.ts';
import { useSession } from '../session/provide.ts';

const CHARTS = {
  profile: { title: 'Trips through the day', part: 'bar', draw: demandProfileChart },
  pairs: { title: 'Trips between stations', part: 'cell', draw: demandHeatMap },
};

const { kind } = defineProps<{ kind: keyof typeof CHARTS }>();
const emit = defineEmits<{ pick: [filter: DemandFilter] }>();

const { scenario } = useSession();
const theme = useChartTheme();
const option = computed(() => CHARTS[kind].draw(scenario.value, theme.value));

/** The heat map orders its axes by traffic, and names their stations. */
function stationOn(axis: 'xAxis' | 'yAxis', place: number): string {
  const { data } = option.value[axis] as { data: string[] };
  return scenario.value.stations[stationNames(scenario.value).indexOf(data[place])].id;
}

function pick({ dataIndex, value }: ECElementEvent): void {
  if (kind === 'profile') return emit('pick', { step: dataIndex });
  const [column, row] = value as number[];
  emit('pick', { from: stationOn('yAxis', row), to: stationOn('xAxis', column) });
}
</script>

<template>
  <ChartCard
    class="grow"
    height="fill"
    :title="CHARTS[kind].title"
    :note="`Click a ${CHARTS[kind].part} to see its rows in the table.`"
    :option
    @select="pick"
  />
</template>
