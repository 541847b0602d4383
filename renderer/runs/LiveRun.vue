<script setup lang="ts">
import { Clock } from '@lucide/vue';
import { computed } from 'vue';
import type { RunRecord } from '../../src-core/api/contract/index.ts';
import { moneyText } from '../../src-core/presentation/phrases.ts';
import { formatFigure } from '../../src-core/presentation/format.ts';
import { regretLabel } from '../../src-core/presentation/names.ts';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import FigureTile from '../ui/FigureTile.vue';
import ProgressBar from '../ui/ProgressBar.vue';
import ConvergenceCharts from './ConvergenceCharts.vue';
import { useElapsedSeconds } from './elapsed.ts';
import { useLiveTrace } from './live-trace.ts';
import { latestProgress } from './progress.ts';
import { formatDuration } from './run-labels.ts';

const NOT_YET = '–';

const props = defineProps<{ run: RunRecord }>();

const trace = useLiveTrace(() => props.run.id);
const elapsed = useElapsedSeconds(() => props.run.startedAt);
const progress = computed(() => latestProgress(trace.value));

const isForOperation = computed(() => props.run.planFor === 'operation');

/** Only CAGA knows how far it has to go. */
const share = computed(() => {
  const { engine, caga } = props.run.options;
  return engine === 'caga' ? (progress.value.generation ?? 0) / caga.upperGenerations : undefined;
});

const limit = computed(() => {
  const seconds = props.run.options.timeLimitSeconds;
  return seconds === undefined ? 'No time limit' : `Of at most ${formatDuration(seconds)}`;
});

const money = (amount?: number): string =>
  amount === undefined ? NOT_YET : moneyText(amount, props.run.currency);
const percent = (fraction?: number): string =>
  fraction === undefined ? NOT_YET : formatFigure(fraction, 'percent');
</script>

<template>
  <EmptyState
    v-if="run.state === 'queued'"
    :icon="Clock"
    title="Waiting its turn"
    text="It starts as soon as a processor core is free. You can go on working meanwhile."
  >
    <AppButton to="/runs">Show the queue</AppButton>
  </EmptyState>
  <template v-else>
    <div class="tiles">
      <FigureTile
        :label="
          run.engine === 'caga'
            ? 'Best of this generation'
            : isForOperation
              ? 'Best simulated profit so far'
              : 'Best idealised profit so far'
        "
        :value="money(progress.profit)"
        :note="run.market === 'single' ? 'A day' : 'The leader’s, a day'"
      />
      <FigureTile
        v-if="run.engine === 'caga'"
        label="Generations done"
        :value="String(progress.generation ?? 0)"
        :note="`Of at most ${run.options.caga.upperGenerations}`"
      />
      <FigureTile
        v-else-if="run.market === 'choice'"
        :label="regretLabel(run.scenario.operators.length)"
        :value="percent(progress.regret)"
        note="What it could still gain"
      />
      <template v-else-if="!isForOperation">
        <FigureTile
          label="Bound"
          :value="money(progress.bound)"
          note="The most in the step model"
        />
        <FigureTile label="Gap" :value="percent(progress.gap)" note="What may be left to gain" />
      </template>
      <FigureTile label="Time" :value="formatDuration(elapsed)" :note="limit" />
    </div>
    <div class="stack phase">
      <ProgressBar label="Solving" :value="share" />
      <p class="small muted">{{ progress.phase }}. You can leave this page: the run goes on.</p>
    </div>
    <ConvergenceCharts :run :trace />
  </template>
</template>

<style scoped>
.phase {
  gap: var(--space-1);
}
</style>
