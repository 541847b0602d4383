<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { scenarioCaveats } from '../../src-core/presentation/run/caveats.ts';
import { sweepCityTables } from '../../src-core/presentation/sweep/city.ts';
import { describeSweep } from '../../src-core/presentation/sweep/labels.ts';
import { priceNote } from '../../src-core/presentation/sweep/summary.ts';
import { sweepOfExperiment } from '../../src-core/model/sweep/sweep.ts';
import ExperimentPage from '../experiments/ExperimentPage.vue';
import { useExperiment } from '../experiments/use-experiment.ts';
import ExportButton from '../reports/ExportButton.vue';
import CaveatNotice from '../runs/CaveatNotice.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import TableView from '../ui/TableView.vue';
import SweepCharts from './SweepCharts.vue';
import SweepPoints from './SweepPoints.vue';

const { id } = defineProps<{ id: string }>();

const router = useRouter();
const { data: experiment, error } = useExperiment(id);
const sweep = computed(() => experiment.value && sweepOfExperiment(experiment.value));
const note = computed(() => sweep.value && priceNote(sweep.value.spec.axes, sweep.value.scenario));

function openPoint(point: number): void {
  void router.push(`/runs/${experiment.value?.runs[point].id}`);
}
</script>

<template>
  <ExperimentPage kind="sweep" :experiment :error :subtitle="sweep && describeSweep(sweep.spec)">
    <template #actions>
      <ExportButton v-if="experiment?.runsByState.finished" :experiment-id="id" />
    </template>
    <template v-if="experiment && sweep">
      <CaveatNotice :caveats="scenarioCaveats(sweep.scenario)" />
      <NoticeBox v-if="note">{{ note }}</NoticeBox>
      <SweepCharts :sweep @open="openPoint" />
      <SweepPoints :sweep :runs="experiment.runs" />
      <TableView
        v-for="table in sweepCityTables(sweep)"
        :key="table.title"
        :table
        :max-height="480"
      />
    </template>
  </ExperimentPage>
</template>
