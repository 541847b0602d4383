<script setup lang="ts">
import { X } from '@lucide/vue';
import { useId } from 'vue';
import { RouterLink } from 'vue-router';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import ForecastFigure from '../runs/ForecastFigure.vue';
import { pointLabel, runMethod, runName, servedText } from '../runs/run-labels.ts';
import RunBadge from '../runs/RunBadge.vue';
import IconButton from '../ui/IconButton.vue';
import PanelCard from '../ui/PanelCard.vue';
import StatusBadge from '../ui/StatusBadge.vue';

defineProps<{ runs: RunSummary[] }>();
const emit = defineEmits<{ remove: [id: string] }>();
const baseline = defineModel<string>('baseline', { required: true });

const group = useId();
function subject(run: RunSummary): string {
  return [run.scenarioName, pointLabel(run)].filter(Boolean).join(', ');
}
</script>

<template>
  <PanelCard flush>
    <div class="scroller">
      <table class="data-table" aria-label="Compared runs">
        <thead>
          <tr>
            <th scope="col">Baseline</th>
            <th scope="col">Run</th>
            <th scope="col">Scenario</th>
            <th scope="col">Market and engine</th>
            <th scope="col">Status</th>
            <th scope="col" class="numeric">Forecast a day</th>
            <th scope="col" class="numeric">Served</th>
            <th scope="col"><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="run in runs" :key="run.id">
            <td>
              <input
                v-model="baseline"
                type="radio"
                :name="group"
                :value="run.id"
                :aria-label="`${runName(run)} is the baseline`"
              />
            </td>
            <td>
              <RouterLink :to="`/runs/${run.id}`">{{ runName(run) }}</RouterLink>
            </td>
            <td class="scenario">
              <div>
                <span class="truncate" :title="subject(run)">{{ subject(run) }}</span>
                <StatusBadge
                  v-if="run.scenarioEdited"
                  tone="warning"
                  title="The scenario has been edited since. The run shows it as it was."
                >
                  Edited since
                </StatusBadge>
              </div>
            </td>
            <td>{{ runMethod(run) }}</td>
            <td><RunBadge :run /></td>
            <td class="numeric"><ForecastFigure :run /></td>
            <td class="numeric">{{ servedText(run) }}</td>
            <td>
              <IconButton
                :icon="X"
                :label="`Take ${runName(run)} out of the comparison`"
                @click="emit('remove', run.id)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </PanelCard>
</template>

<style scoped>
.scroller {
  position: relative;
  max-height: 250px;
  overflow: auto;
  white-space: nowrap;
}

.data-table td {
  padding-block: 2px;
}

th.numeric {
  min-width: 104px;
  white-space: normal;
}

.data-table td:last-child {
  padding-inline: 0 var(--space-2);
}

input {
  display: block;
}

/* Takes the width that the other columns leave, and no more. */
.scenario {
  width: 100%;
  min-width: 180px;
  max-width: 0;
}

.scenario > div {
  display: flex;
  gap: var(--space-2);
}
</style>
