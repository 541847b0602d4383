<script setup lang="ts">
import { allocationMap } from '../../../src-core/presentation/charts/allocation-map.ts';
import { serviceByHourChart } from '../../../src-core/presentation/charts/service.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import { assumptionSentences } from '../../../src-core/presentation/run/assumptions.ts';
import type { FirstMove } from '../../../src-core/presentation/run/first-move.ts';
import { summarySentences } from '../../../src-core/presentation/run/summary.ts';
import { isEmptyRun, planVerdict } from '../../../src-core/presentation/simulation/forecast.ts';
import AppButton from '../../ui/AppButton.vue';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import SentencePanel from '../SentencePanel.vue';
import TrustPanel from '../TrustPanel.vue';

const { analysis, firstMove } = defineProps<{
  analysis: RunAnalysis;
  scenarioId: string;
  firstMove?: FirstMove;
}>();
const theme = useChartTheme();

const verdict = planVerdict(analysis);
const sentences = summarySentences(analysis, firstMove?.sentences.slice(0, 1));
</script>

<template>
  <div class="columns">
    <SentencePanel :title="verdict.title" :sentences>
      <div v-if="verdict.isLoss">
        <AppButton small :to="`/scenarios/${scenarioId}?tab=operators`">
          Check prices and costs
        </AppButton>
      </div>
    </SentencePanel>
    <TrustPanel :analysis />
  </div>
  <div v-if="!isEmptyRun(analysis)" class="columns">
    <ChartCard title="Spaces and cars by station" :option="allocationMap(analysis, theme)" />
    <ChartCard title="Served and lost by hour" :option="serviceByHourChart(analysis, theme)" />
  </div>
  <SentencePanel title="What the model assumes" :sentences="assumptionSentences(analysis)" />
</template>
