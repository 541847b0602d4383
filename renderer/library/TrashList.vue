<script setup lang="ts">
import { ArchiveRestore, Trash2 } from '@lucide/vue';
import type { ScenarioSummary } from '../../src-core/api/contract/index.ts';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import IconButton from '../ui/IconButton.vue';
import { formatMoment } from '../ui/moment.ts';
import PageTurner from '../ui/PageTurner.vue';
import { usePaging } from '../ui/paging.ts';
import PanelCard from '../ui/PanelCard.vue';
import { useScenarioActions } from './scenario-actions.ts';

const { scenarios } = defineProps<{ scenarios: ScenarioSummary[] }>();

const actions = useScenarioActions();
const { page, shown } = usePaging(() => scenarios);
</script>

<template>
  <EmptyState
    v-if="scenarios.length === 0"
    :icon="Trash2"
    title="The trash is empty"
    text="Scenarios that you move here keep their runs, and can be restored at any time."
  />
  <template v-else>
    <div class="row">
      <p class="spacer muted">These scenarios keep their runs until you delete them for good.</p>
      <AppButton variant="danger" @click="actions.purge(scenarios)">Empty trash</AppButton>
    </div>
    <PanelCard class="list" flush>
      <div class="scroller">
        <table class="data-table" aria-label="Scenarios in the trash">
          <thead>
            <tr>
              <th scope="col">Name</th>
              <th scope="col" class="numeric">Stations</th>
              <th scope="col" class="numeric">Runs</th>
              <th scope="col" class="numeric">Trashed</th>
              <th scope="col"><span class="visually-hidden">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in shown" :key="row.id">
              <th scope="row" class="name truncate">{{ row.name }}</th>
              <td class="numeric">{{ row.size.stations }}</td>
              <td class="numeric">{{ row.runCount }}</td>
              <td class="numeric muted">{{ formatMoment(row.trashedAt ?? row.updatedAt) }}</td>
              <td>
                <div class="actions">
                  <AppButton
                    small
                    :icon="ArchiveRestore"
                    :aria-label="`Restore ${row.name}`"
                    @click="actions.restore([row])"
                  >
                    Restore
                  </AppButton>
                  <IconButton
                    :icon="Trash2"
                    :label="`Delete ${row.name} for good`"
                    @click="actions.purge([row])"
                  />
                </div>
              </td>
            </tr>
          </tbody>
        </table>
      </div>
      <PageTurner v-model="page" :count="scenarios.length" />
    </PanelCard>
  </template>
</template>

<style scoped>
.list {
  min-height: 0;
}

.scroller {
  position: relative;
  overflow: auto;
  white-space: nowrap;
}

.name {
  width: 100%;
  max-width: 0;
}

.actions {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
</style>
