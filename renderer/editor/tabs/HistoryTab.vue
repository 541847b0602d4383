<script setup lang="ts">
import { CalendarDays, FileInput, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { formatCount } from '../../../src-core/presentation/format.ts';
import { totalTrips } from '../../../src-core/model/scenario.ts';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import IconButton from '../../ui/IconButton.vue';
import PanelCard from '../../ui/PanelCard.vue';
import TableView from '../../ui/TableView.vue';
import { planForMeanDay, removeDay } from '../edits/history-days.ts';
import { useSession } from '../session/provide.ts';
import { useAnnouncedEdit } from '../session/announced-edit.ts';
import { historyTable } from './history-table.ts';
import SideBySide from './SideBySide.vue';

const { scenario } = useSession();
const editAndTell = useAnnouncedEdit();
const days = computed(() => scenario.value.history ?? []);
const table = computed(() => historyTable(days.value));
</script>

<template>
  <EmptyState
    v-if="days.length === 0"
    :icon="CalendarDays"
    title="No observed days"
    text="A scenario imported from orders keeps each real day, so that a plan can be tested on them. Without any, replays draw random days from the demand."
  >
    <AppButton :icon="FileInput" to="/import">Import orders</AppButton>
  </EmptyState>
  <SideBySide v-else>
    <template #side>
      <PanelCard title="The days behind the demand">
        <p>Plans can be replayed on these days, or built for all of them at once.</p>
        <p class="muted">
          Removing a day, such as a holiday, leaves the demand at
          {{ formatCount(totalTrips(scenario.demand), 'trip') }} a day until you recompute it.
        </p>
        <AppButton
          @click="
            editAndTell('Recompute demand', 'The demand is now the mean day.', planForMeanDay)
          "
        >
          Set demand to the mean day
        </AppButton>
      </PanelCard>
    </template>
    <TableView class="days" :table>
      <template #row-actions="{ row }">
        <IconButton
          :icon="Trash2"
          :label="`Remove ${days[row].date}`"
          @click="
            editAndTell('Remove day', `Removed ${days[row].date}.`, (before) =>
              removeDay(before, row),
            )
          "
        />
      </template>
    </TableView>
  </SideBySide>
</template>

<style scoped>
.days {
  min-height: 0;
}
</style>
