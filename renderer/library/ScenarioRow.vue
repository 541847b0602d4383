<script setup lang="ts">
import { CopyPlus, Download, Pencil, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { ScenarioSummary } from '../../src-core/api/contract/index.ts';
import { MARKET_NAMES } from '../../src-core/presentation/names.ts';
import { formatFigure } from '../../src-core/presentation/format.ts';
import { shareText } from '../../src-core/presentation/phrases.ts';
import { rangeText } from '../../src-core/presentation/simulation/forecast.ts';
import CheckField from '../ui/CheckField.vue';
import MenuButton from '../ui/MenuButton.vue';
import { formatMoment } from '../ui/moment.ts';
import StatusBadge from '../ui/StatusBadge.vue';
import { useScenarioActions } from './scenario-actions.ts';

const { row } = defineProps<{ row: ScenarioSummary }>();
const emit = defineEmits<{ describe: []; pickTag: [tag: string] }>();
const selected = defineModel<boolean>('selected', { required: true });

const actions = useScenarioActions();
const menu = [
  { label: 'Rename, tags and notes…', icon: Pencil, run: () => emit('describe') },
  { label: 'Duplicate as a variant', icon: CopyPlus, run: () => actions.duplicate(row) },
  { label: 'Export to a file…', icon: Download, run: () => actions.exportFile(row) },
  { label: 'Move to trash', icon: Trash2, danger: true, run: () => actions.trash([row]) },
];

const forecast = computed(() => row.latestRun?.forecasts?.[0]);
const remarks = computed(() =>
  [row.variantOf && `Variant of ${row.variantOf.name}`, row.notes].filter(Boolean).join(' · '),
);
</script>

<template>
  <tr>
    <td><CheckField v-model="selected" hide-label :label="`Select ${row.name}`" /></td>
    <td class="about">
      <div class="row">
        <RouterLink class="name truncate" :to="`/scenarios/${row.id}`" :title="row.name">
          {{ row.name.trim() || 'Unnamed scenario' }}
        </RouterLink>
        <StatusBadge v-if="row.hasDraft" tone="warning">Draft</StatusBadge>
        <button
          v-for="tag in row.tags"
          :key="tag"
          type="button"
          class="tag small truncate"
          :aria-label="`Show only the tag ${tag}`"
          @click="emit('pickTag', tag)"
        >
          {{ tag }}
        </button>
      </div>
      <p v-if="remarks" class="small muted truncate" :title="remarks">{{ remarks }}</p>
    </td>
    <td class="numeric">{{ formatFigure(row.size.stations, 'count') }}</td>
    <td class="numeric">{{ formatFigure(row.size.steps, 'count') }}</td>
    <td class="numeric">{{ formatFigure(Math.round(row.size.trips), 'count') }}</td>
    <td class="numeric">
      <template v-if="row.latestRun">
        <RouterLink :to="`/runs/${row.latestRun.id}`">
          {{
            forecast
              ? `${formatFigure(forecast.profit, 'wholeMoney')} ${row.currency}`
              : 'Not simulated yet'
          }}
        </RouterLink>
        <p v-if="forecast" class="small muted">
          {{ rangeText(forecast) }} · {{ shareText(forecast.servedShare) }} served
        </p>
        <p class="small muted">
          {{ MARKET_NAMES[row.latestRun.market]
          }}{{ row.latestRun.profits.length > 1 ? ', leader' : '' }}
          <template v-if="row.latestRun.scenarioEdited"> · edited since</template>
        </p>
      </template>
      <span v-else class="muted">Not solved</span>
    </td>
    <td class="numeric">{{ formatFigure(row.runCount, 'count') }}</td>
    <td class="numeric muted">{{ formatMoment(row.updatedAt) }}</td>
    <td><MenuButton icon-only :label="`Actions for ${row.name}`" :items="menu" /></td>
  </tr>
</template>

<style scoped>
tr {
  height: 50px;
}

td {
  white-space: nowrap;
}

td:first-child {
  padding-right: 0;
}

.about {
  width: 100%;
  max-width: 0;
  padding-left: var(--space-1);
}

.about .row {
  gap: 2px 6px;
}

.name {
  color: var(--text);
}

.tag {
  max-width: 160px;
  padding: 1px 7px;
  border: 0;
  border-radius: 10px;
  background: var(--accent-soft);
  color: var(--accent);
  cursor: pointer;
}
</style>
