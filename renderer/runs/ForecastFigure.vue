<script setup lang="ts">
import { computed } from 'vue';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { sum } from '../../src-core/model/numbers.ts';
import { formatFigure } from '../../src-core/presentation/format.ts';
import { roleName } from '../../src-core/presentation/names.ts';
import { basisSentence, rangeText } from '../../src-core/presentation/simulation/forecast.ts';
import OperatorDot from '../ui/OperatorDot.vue';
import { runForecast } from './run-filter.ts';

const { run } = defineProps<{ run: RunSummary }>();

const forecast = computed(() => runForecast(run));
const whole = (amount: number): string => formatFigure(amount, 'wholeMoney');
</script>

<template>
  <div v-if="forecast && run.simulated" :title="basisSentence(forecast)">
    <strong :class="{ loss: forecast.profit < 0 }">{{ whole(forecast.profit) }}</strong>
    <span class="small muted">{{ ` ${run.currency}` }}</span>
    <p class="small muted">{{ rangeText(forecast) }}</p>
    <p v-if="run.simulated.forecasts.length > 1" class="small muted shares">
      <span v-for="({ profit }, operator) in run.simulated.forecasts" :key="operator">
        <OperatorDot :operator :title="roleName(operator)" />
        <span class="visually-hidden">{{ roleName(operator) }}</span>
        {{ whole(profit) }}
      </span>
    </p>
  </div>
  <div v-else-if="run.figures" class="small muted" title="Opening the run simulates it.">
    <p>Not simulated yet</p>
    <p>Idealised: {{ whole(sum(run.figures.profits)) }}</p>
  </div>
</template>

<style scoped>
.loss {
  color: var(--danger);
}

/* Two to a line, so that six operators widen no column. */
.shares {
  display: grid;
  grid-template-columns: auto auto;
  justify-content: end;
  column-gap: var(--space-2);
}
</style>
