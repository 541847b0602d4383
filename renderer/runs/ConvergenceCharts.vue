<script setup lang="ts">
import { computed, ref } from 'vue';
import type { RunRecord } from '../../src-core/api/contract/index.ts';
import {
  generationChart,
  rateChart,
  searchChart,
} from '../../src-core/presentation/charts/convergence.ts';
import { asInMarket } from '../../src-core/presentation/run/assumptions.ts';
import type { TracePoint } from '../../src-core/model/trace.ts';
import { useChartTheme } from '../ui/chart-theme.ts';
import ChartCard from '../ui/ChartCard.vue';
import SliderField from '../ui/SliderField.vue';

const props = defineProps<{ run: RunRecord; trace: TracePoint[] }>();

const theme = useChartTheme();

const searchNote = computed(() => {
  if (props.run.planFor === 'operation') {
    return 'Profits on the days that the search simulates. The forecast is measured apart, at the end.';
  }
  return props.run.market === 'choice'
    ? 'Regret is the most that a follower could still gain by changing its plan. Near zero, it would stay.'
    : 'In the step model, no plan can earn more than the bound. Where profit meets it, that is proven.';
});

const lowerPoints = computed(() =>
  props.trace
    .filter((point) => point.kind === 'generation')
    .filter(({ level }) => level === 'lower'),
);
const lastReply = computed(() => lowerPoints.value.at(-1)?.upperGeneration ?? 0);
const firstReply = computed(() => lowerPoints.value.at(0)?.upperGeneration ?? 0);

/** Follows the run until the user picks a generation. */
const picked = ref<number>();
const shownReply = computed(() => picked.value ?? lastReply.value);
const reply = computed(() =>
  lowerPoints.value.filter(({ upperGeneration }) => upperGeneration <= shownReply.value),
);
</script>

<template>
  <ChartCard
    v-if="run.engine === 'optimizer'"
    title="Progress of the search"
    :note="searchNote"
    :option="searchChart(trace, asInMarket(run.scenario, run.market), theme)"
    keep-view
    :height="340"
  />
  <div v-else class="columns">
    <ChartCard
      title="Leader’s generations"
      note="The profit of the best, the mean and the worst plan of each generation."
      :option="generationChart(trace, 'upper', run.currency, theme)"
      keep-view
    />
    <ChartCard
      title="Leader’s crossover and mutation"
      note="How often plans were mixed and changed. The rates adapt in three stages."
      :option="rateChart(trace, 'upper', theme)"
      keep-view
    />
    <template v-if="lowerPoints.length > 0">
      <ChartCard
        title="Follower’s generations"
        note="The follower searches anew within each of the leader’s generations."
        :option="generationChart(reply, 'lower', run.currency, theme)"
        keep-view
      >
        <SliderField
          label="Leader’s generation"
          inline
          :min="firstReply"
          :max="lastReply"
          :model-value="shownReply"
          @update:model-value="picked = $event"
        />
      </ChartCard>
      <ChartCard
        title="Follower’s crossover and mutation"
        :note="`Within the leader’s generation ${shownReply}.`"
        :option="rateChart(reply, 'lower', theme)"
        keep-view
      />
    </template>
  </div>
</template>
