<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { formatFigure, type Unit } from '../../src-core/presentation/format.ts';
import { formatMoment } from '../ui/moment.ts';
import ForecastFigure from './ForecastFigure.vue';
import { RUN_COLUMNS } from './run-filter.ts';
import { formatDuration, pointLabel, runMethod, runName, servedText } from './run-labels.ts';
import RunBadge from './RunBadge.vue';

defineProps<{ run: RunSummary; showScenario: boolean }>();
const isSelected = defineModel<boolean>('selected', { required: true });

function figure(value: number | undefined, unit: Unit = 'wholeMoney'): string {
  return value === undefined ? '' : formatFigure(value, unit);
}
</script>

<template>
  <tr :class="{ selected: isSelected }">
    <td class="tick">
      <input v-model="isSelected" type="checkbox" :aria-label="`Select ${runName(run)}`" />
    </td>
    <td class="unbroken">
      <RouterLink :to="`/runs/${run.id}`">{{ runName(run) }}</RouterLink>
      <p class="small muted">{{ formatMoment(run.createdAt) }}</p>
    </td>
    <td class="subject">
      <p v-if="showScenario" class="truncate" :title="run.scenarioName">
        {{ run.scenarioName }}<span v-if="pointLabel(run)">, {{ pointLabel(run) }}</span>
      </p>
      <p class="method">
        <span class="truncate" :class="{ 'small muted': showScenario }">{{ runMethod(run) }}</span>
        <span v-if="run.scenarioEdited" class="small edited unbroken">Scenario edited since</span>
      </p>
    </td>
    <td class="unbroken">
      <RunBadge :run />
      <p v-if="run.figures" class="small muted">{{ formatDuration(run.figures.seconds) }}</p>
    </td>
    <td class="numeric unbroken"><ForecastFigure :run /></td>
    <td class="numeric">{{ servedText(run) }}</td>
    <td class="numeric">{{ figure(RUN_COLUMNS.cars(run)) }}</td>
    <td class="numeric unbroken">
      {{ figure(RUN_COLUMNS.gap(run), 'percent') }}
      <p v-if="run.figures?.regret !== undefined" class="small muted">regret</p>
    </td>
    <td v-if="$slots.default" class="menu"><slot /></td>
  </tr>
</template>

<style scoped>
.selected {
  background: var(--accent-soft);
}

td.tick {
  padding-right: 0;
}

input {
  display: block;
}

.unbroken {
  white-space: nowrap;
}

/* Takes the width that the other columns leave, and no more. */
.subject {
  width: 100%;
  min-width: 190px;
  max-width: 0;
}

.method {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  column-gap: var(--space-2);
}

.edited {
  color: var(--warning);
}

td.menu {
  padding: 0 var(--space-2) 0 0;
}
</style>
