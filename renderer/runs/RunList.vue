<script setup lang="ts">
import { Columns3, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { RunSummary } from '../../src-core/api/contract/index.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import { compareRoute } from './compare-route.ts';
import ExportButton from '../reports/ExportButton.vue';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import MenuButton from '../ui/MenuButton.vue';
import PanelCard from '../ui/PanelCard.vue';
import { useRunActions } from './run-actions.ts';
import { runName } from './run-labels.ts';
import RunTable from './RunTable.vue';

const props = defineProps<{ runs: RunSummary[]; showScenario: boolean }>();

const actions = useRunActions();
const ticked = ref<string[]>([]);

/** A run that has been deleted or filtered out no longer counts as selected. */
const selected = computed(() => {
  const ids = new Set(ticked.value);
  return props.runs.filter((run) => ids.has(run.id));
});
/** The oldest first, which makes it the baseline. */
const plannedIds = computed(() =>
  selected.value.flatMap((run) => (run.state === 'finished' ? run.id : [])).toReversed(),
);
const isDeletable = computed(
  () => selected.value.length > 0 && selected.value.every((run) => !run.experimentId),
);

const remove = useAction(() => actions.remove(selected.value));
</script>

<template>
  <div class="row">
    <slot />
    <p class="spacer numeric small muted" aria-live="polite">
      {{
        selected.length > 0
          ? `${formatCount(selected.length, 'run')} selected`
          : 'Tick two or more runs to compare them'
      }}
    </p>
    <AppButton
      :icon="Columns3"
      :variant="plannedIds.length > 1 ? 'primary' : undefined"
      :disabled="plannedIds.length < 2"
      :to="compareRoute(plannedIds)"
    >
      Compare
    </AppButton>
    <ExportButton :run-ids="plannedIds" :disabled="plannedIds.length === 0" />
    <AppButton :icon="Trash2" :disabled="!isDeletable" @click="remove.run">Delete</AppButton>
  </div>
  <PanelCard flush>
    <RunTable v-model:selected="ticked" :runs :show-scenario>
      <template #menu="{ run }">
        <MenuButton icon-only :label="`Actions for ${runName(run)}`" :items="actions.menu(run)" />
      </template>
    </RunTable>
  </PanelCard>
</template>
