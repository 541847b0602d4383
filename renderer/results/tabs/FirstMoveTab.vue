<script setup lang="ts">
import { computed } from 'vue';
import { allocationMap, mostSpaces } from '../../../src-core/presentation/charts/allocation-map.ts';
import type { FirstMove } from '../../../src-core/presentation/run/first-move.ts';
import { analyseRun, type RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import { formatFigure } from '../../../src-core/presentation/format.ts';
import { regretLabel } from '../../../src-core/presentation/names.ts';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import TableView from '../../ui/TableView.vue';
import SentencePanel from '../SentencePanel.vue';

const { analysis } = defineProps<{ analysis: RunAnalysis; firstMove: FirstMove }>();

const theme = useChartTheme();

const takingTurns = computed(() => {
  const { takeTurns, ...led } = analysis.result;
  const result = { ...led, status: 'converged' as const, ...takeTurns };
  return analyseRun({ ...analysis, simulation: undefined, result });
});
const scale = computed(() => mostSpaces([analysis, takingTurns.value]));

function mapNote(lead: string, { result }: RunAnalysis): string {
  if (result.regret === undefined) return lead;
  return `${lead} ${regretLabel(result.plans.length)}: ${formatFigure(result.regret, 'percent')}.`;
}
</script>

<template>
  <div class="columns">
    <SentencePanel title="Leading against taking turns" :sentences="firstMove.sentences">
      <p class="muted">
        An operator that builds first can take more spaces than its own cars need, where that leaves
        its rivals too few to compete. A city can cap the share of a station that one operator may
        hold: set that limit in the scenario, solve again and compare.
      </p>
    </SentencePanel>
    <TableView :table="firstMove.table" />
  </div>
  <div class="columns">
    <ChartCard
      title="Taking turns"
      :note="mapNote('Each only answers what its rivals do.', takingTurns)"
      :option="allocationMap(takingTurns, theme, scale)"
      :height="380"
    />
    <ChartCard
      title="This plan"
      :note="mapNote('The leader plans for the answer.', analysis)"
      :option="allocationMap(analysis, theme, scale)"
      :height="380"
    />
  </div>
  <TableView v-if="firstMove.heldTable" :table="firstMove.heldTable" :max-height="420" />
</template>
