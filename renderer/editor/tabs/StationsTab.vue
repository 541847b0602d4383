<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, ref, shallowRef, useTemplateRef } from 'vue';
import { layOutStations } from '../../../src-core/presentation/charts/projection.ts';
import type { Position } from '../../../src-core/model/distance.ts';
import { useAction } from '../../ui/action.ts';
import AppButton from '../../ui/AppButton.vue';
import { matchesSearch } from '../../ui/plain-words.ts';
import TextField from '../../ui/TextField.vue';
import { addStation, freePosition, removeStations } from '../edits/stations.ts';
import SheetPanel from '../grid/SheetPanel.vue';
import { useSession } from '../session/provide.ts';
import { useAnnouncedEdit } from '../session/announced-edit.ts';
import { stationSheet } from '../sheets/station-sheet.ts';
import MapPanel from './MapPanel.vue';

const NAME_COLUMN = 1;

const { scenario, edit } = useSession();
const editAndTell = useAnnouncedEdit();
const panel = useTemplateRef('panel');
const search = ref('');
const selected = shallowRef<number[]>([]);

const sheet = computed(() => stationSheet(scenario.value));
const layout = computed(() => layOutStations(scenario.value));
const rows = computed(() =>
  scenario.value.stations.flatMap(({ id, name }, index) =>
    matchesSearch(search.value, [id, name]) ? index : [],
  ),
);

async function add(position?: Position): Promise<number> {
  const index = scenario.value.stations.length;
  edit('Add station', addStation(scenario.value, position ?? {}));
  search.value = '';
  await nextTick();
  return index;
}

const addRow = useAction(async () => {
  const row = await add(freePosition(layout.value));
  await panel.value?.focus({ row, column: NAME_COLUMN });
});

const addOnMap = useAction(async (position: Position) => {
  selected.value = [await add(position)];
});

function remove(indexes: number[]): void {
  if (indexes.length === 0) return;
  editAndTell('Delete stations', 'Deleted.', (before) => removeStations(before, indexes));
}
</script>

<template>
  <div class="split grow">
    <SheetPanel
      ref="panel"
      v-model:selected="selected"
      :sheet
      :rows
      hint="Double-click a cell to edit it."
      @remove="remove"
    >
      <template #toolbar>
        <TextField
          v-model="search"
          type="search"
          label="Find a station"
          placeholder="Find a station"
          hide-label
        />
      </template>
      <template #actions>
        <AppButton :icon="Plus" @click="addRow.run">Add station</AppButton>
      </template>
    </SheetPanel>
    <MapPanel v-model:selected="selected" :layout @add="addOnMap.run" @remove="remove" />
  </div>
</template>

<style scoped>
.split {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(580px, 2fr) minmax(300px, 3fr);
  gap: var(--space-3);
}
</style>
