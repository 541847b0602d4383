<script setup lang="ts">
import { GitCompareArrows } from '@lucide/vue';
import { computed, watch } from 'vue';
import { studyFigures } from '../../src-core/presentation/charts/study/figures.ts';
import { scenarioCaveats } from '../../src-core/presentation/run/caveats.ts';
import { paperTables, spreadTables } from '../../src-core/presentation/study/paper-tables.ts';
import { resolveStudy } from '../../src-core/model/study/spec.ts';
import { describeStudy } from '../../src-core/presentation/study/sentences.ts';
import { stationTables } from '../../src-core/presentation/study/station-tables.ts';
import { call } from '../api/index.ts';
import { compareRoute } from '../runs/compare-route.ts';
import CaveatNotice from '../runs/CaveatNotice.vue';
import ExperimentPage from '../experiments/ExperimentPage.vue';
import { useExperiment } from '../experiments/use-experiment.ts';
import ExportButton from '../reports/ExportButton.vue';
import AppButton from '../ui/AppButton.vue';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';
import EmptyState from '../ui/EmptyState.vue';
import { useLoad } from '../ui/load.ts';
import LoadingState from '../ui/LoadingState.vue';
import { useRouteTab } from '../ui/route-tab.ts';
import TabBar from '../ui/TabBar.vue';
import TableView from '../ui/TableView.vue';
import StudyGenerations from './StudyGenerations.vue';
import StudyOverview from './StudyOverview.vue';
import StudyRuns from './StudyRuns.vue';
import { typicalRuns } from './typical-runs.ts';

const TABS = [
  { id: 'overview', label: 'Overview' },
  { id: 'tables', label: 'Tables' },
  { id: 'figures', label: 'Figures' },
  { id: 'generations', label: 'Generations' },
  { id: 'stations', label: 'Stations' },
  { id: 'runs', label: 'Runs' },
] as const;

const { id } = defineProps<{ id: string }>();

const theme = useChartTheme();
const tab = useRouteTab(TABS.map((entry) => entry.id));
const { data: study, error } = useExperiment(id);

// The summary reads every plan, so it is fetched again only when another run has finished, or the
// last has been simulated.
const finished = computed(() => study.value?.runsByState.finished ?? 0);
const isSimulated = computed(() => study.value?.runs.every((run) => !run.figures || run.simulated));
const {
  data: summary,
  error: summaryError,
  reload,
} = useLoad(async () => (finished.value > 0 ? call('studies.summary', { id }) : undefined));
watch(isSimulated, (isDone) => isDone && reload());

const isCaga = computed(() => study.value?.runs.some(({ engine }) => engine === 'caga'));
const tabs = computed(() => TABS.filter((entry) => entry.id !== 'generations' || isCaga.value));

const tables = computed(() => {
  if (!summary.value) return [];
  if (tab.value === 'stations') return stationTables(summary.value);
  return [...paperTables(summary.value), ...spreadTables(summary.value)];
});
const figures = computed(() => (summary.value ? studyFigures(summary.value, theme.value) : []));
const compared = computed(() => typicalRuns(study.value?.runs ?? []).map((run) => run.id));
</script>

<template>
  <ExperimentPage
    kind="study"
    :experiment="study"
    :error="error ?? summaryError"
    :subtitle="study && describeStudy(resolveStudy(study.spec))"
  >
    <template #actions>
      <AppButton
        v-if="compared.length > 1"
        :icon="GitCompareArrows"
        :to="compareRoute(compared)"
        title="Each market’s run nearest to its mean, side by side"
      >
        Compare typical runs
      </AppButton>
      <ExportButton v-if="finished > 0" :experiment-id="id" />
    </template>
    <CaveatNotice v-if="study" :caveats="scenarioCaveats(study.scenario)" />
    <TabBar v-if="study" v-model="tab" label="Parts of the study" :tabs>
      <StudyRuns v-if="tab === 'runs'" :study />
      <EmptyState
        v-else-if="finished === 0"
        title="No run has finished yet"
        text="The tables and figures fill in as the runs finish."
      />
      <StudyGenerations v-else-if="tab === 'generations'" :key="study.id" :study />
      <LoadingState v-else-if="!summary" />
      <StudyOverview v-else-if="tab === 'overview'" :summary />
      <template v-else-if="tab === 'figures'">
        <ChartCard v-for="figure in figures" :key="figure.title" v-bind="figure" />
      </template>
      <template v-else>
        <p v-if="tab === 'tables'" class="small muted">Tables are numbered as in Lu (2022).</p>
        <TableView v-for="table in tables" :key="table.title" :table />
      </template>
    </TabBar>
  </ExperimentPage>
</template>
