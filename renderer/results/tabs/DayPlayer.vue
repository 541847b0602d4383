<script setup lang="ts">
import { computed } from 'vue';
import { clockMinutes, formatClock } from '../../../src-core/model/clock.ts';
import { dayPlayer } from '../../../src-core/presentation/charts/day-playback.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import type { SimulatedRun } from '../../../src-core/presentation/simulation/days.ts';
import { FRAME_MINUTES } from '../../../src-core/presentation/simulation/playback.ts';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import { useMapHeight } from './map-height.ts';
import { usePlayback } from './playback.ts';
import PlayControls from './PlayControls.vue';

const { run } = defineProps<{ run: RunAnalysis & SimulatedRun }>();
const theme = useChartTheme();
const mapHeight = useMapHeight();

const { start, steps, stepMinutes } = run.scenario.time;
const frames = Math.ceil((steps * stepMinutes) / FRAME_MINUTES);
const { position, isPlaying } = usePlayback(frames);

const minute = computed(() => position.value * FRAME_MINUTES);
const mapAt = computed(() => dayPlayer(run, theme.value));
</script>

<template>
  <ChartCard
    title="A day on the map"
    :note="`${run.simulation.typicalDay.date}, the day with the median demand.`"
    :option="mapAt(minute)"
    :height="mapHeight"
    keep-view
  >
    <template #actions>
      <PlayControls
        v-model:position="position"
        v-model:playing="isPlaying"
        :last="frames"
        :time="formatClock(clockMinutes(start) + minute)"
      />
    </template>
  </ChartCard>
</template>
