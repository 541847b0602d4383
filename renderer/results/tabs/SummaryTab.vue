<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { allocationMap } from '../../../src-core/presentation/charts/allocation-map.ts';
import { serviceByHourChart } from '../../../src-core/presentation/charts/service.ts';
import { waterfallChart } from '../../../src-core/presentation/charts/waterfall.ts';
import { assumptionSentences } from '../../../src-core/presentation/run/assumptions.ts';
import type { FirstMove } from '../../../src-core/presentation/run/first-move.ts';
import { indicatorTable } from '../../../src-core/presentation/run/indicator-table.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import { summarySentences } from '../../../src-core/presentation/run/summary.ts';
import type { Replay } from '../../../src-core/model/replay/replay.ts';
import { describeDays } from '../../../src-core/presentation/replay/summary.ts';
import AppButton from '../../ui/AppButton.vue';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import TableView from '../../ui/TableView.vue';
import SentencePanel from '../SentencePanel.vue';
import TrustPanel from '../TrustPanel.vue';

const { analysis, firstMove } = defineProps<{
  analysis: RunAnalysis;
  scenarioId: string;
  replay?: Replay;
  firstMove?: FirstMove;
}>();

const theme = useChartTheme();
const isIdle = computed(() => analysis.total.served === 0);

/** The engine's notes, such as why a plan serves nothing, stand out above the rest. */
const notes = computed(() => analysis.result.notes ?? []);
const sentences = computed(() => [
  ...summarySentences(analysis).filter((sentence) => !notes.value.includes(sentence)),
  ...(firstMove?.sentences.slice(0, 1) ?? []),
]);
</script>

<template>
  <NoticeBox v-if="notes.length > 0" :tone="isIdle ? 'warning' : 'info'">
    <p v-for="note in notes" :key="note">{{ note }}</p>
    <template v-if="isIdle" #actions>
      <AppButton small :to="`/scenarios/${scenarioId}?tab=operators`"
        >Check prices and costs</AppButton
      >
    </template>
  </NoticeBox>
  <div class="columns">
    <SentencePanel title="The plan" :sentences>
      <p v-if="replay" class="muted">
        The replayed profits are means of {{ describeDays(replay) }}. First come takes bookings in
        order and moves no cars by day.
        <template v-if="replay.meanProfit.foresight"
          >Foresight runs each day at its best.
        </template>
        <RouterLink :to="{ query: { tab: 'replay' } }" replace>See them day by day</RouterLink>.
      </p>
      <p v-else-if="analysis.total.cars > 0" class="muted">
        This profit is a promise, and real days vary.
        <RouterLink :to="{ query: { tab: 'replay' } }" replace>Replay the plan</RouterLink> to see
        what it would earn.
      </p>
    </SentencePanel>
    <TrustPanel :analysis />
  </div>
  <div v-if="analysis.total.spaces > 0" class="columns">
    <ChartCard title="From fares to profit" :option="waterfallChart(analysis, theme)" />
    <ChartCard title="Spaces and cars by station" :option="allocationMap(analysis, theme)" />
  </div>
  <div class="columns">
    <TableView :table="indicatorTable(analysis)" />
    <div class="stack">
      <ChartCard title="Served and lost by hour" :option="serviceByHourChart(analysis, theme)" />
      <SentencePanel
        class="spacer"
        title="What the model assumes"
        :sentences="assumptionSentences(analysis)"
      />
    </div>
  </div>
</template>
