<script setup lang="ts">
import { Calculator, Plus, Route, Scaling, SearchX } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import { formatCount } from '../../../src-core/presentation/format.ts';
import { totalTrips, type DemandRow } from '../../../src-core/model/scenario.ts';
import { demandCaveat } from '../../../src-core/presentation/provenance.ts';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import SelectField from '../../ui/SelectField.vue';
import { matchesFilter, type DemandFilter } from '../edits/demand.ts';
import { patched, withoutRows } from '../edits/patch.ts';
import SheetPanel from '../grid/SheetPanel.vue';
import { useSession } from '../session/provide.ts';
import { useAnnouncedEdit } from '../session/announced-edit.ts';
import { demandSheet } from '../sheets/demand-sheet.ts';
import EstimateDialog from '../town/EstimateDialog.vue';
import AddTripsDialog from './AddTripsDialog.vue';
import { stationOptions, stepOptions, withAny } from './demand-options.ts';
import DemandChart from './DemandChart.vue';
import ScaleDialog from './ScaleDialog.vue';

const TRIPS_COLUMN = 3;
const VIEWS = [
  { value: 'table', label: 'Table' },
  { value: 'profile', label: 'Daily profile' },
  { value: 'pairs', label: 'Origin and destination' },
] as const;

const { scenario, edit } = useSession();
const editAndTell = useAnnouncedEdit();
const panel = useTemplateRef('panel');
const view = ref<(typeof VIEWS)[number]['value']>('table');
const filter = ref<DemandFilter>({});
const dialog = shallowRef<'add' | 'scale' | 'estimate'>();

const sheet = computed(() => demandSheet(scenario.value));
const stations = computed(() => stationOptions(scenario.value));
const rows = computed(() => {
  const wanted = { ...filter.value };
  const { demand } = scenario.value;
  return [...demand.keys()].filter((index) => matchesFilter(demand[index], wanted));
});

function showRows(wanted: DemandFilter): void {
  filter.value = wanted;
  view.value = 'table';
}

async function add(added: DemandRow[]): Promise<void> {
  const { demand } = scenario.value;
  edit('Add trips', { ...scenario.value, demand: [...demand, ...added] });
  if (!added.every((row) => matchesFilter(row, filter.value))) filter.value = {};
  dialog.value = undefined;
  await panel.value?.focus({ row: demand.length, column: TRIPS_COLUMN });
}

function markAsObserved(): void {
  edit('Mark demand as observed', patched(scenario.value, { demandEstimate: undefined }));
}

function remove(indexes: number[]): void {
  editAndTell('Delete demand', 'Deleted.', (before) => ({
    ...before,
    demand: withoutRows(before.demand, indexes),
  }));
}
</script>

<template>
  <div class="row">
    <SegmentedControl v-model="view" label="Show demand as" hide-label :options="VIEWS" />
    <p class="total spacer muted">{{ formatCount(totalTrips(scenario.demand), 'trip') }} a day</p>
    <AppButton :icon="Calculator" @click="dialog = 'estimate'">Estimate…</AppButton>
    <AppButton :icon="Scaling" :disabled="scenario.demand.length === 0" @click="dialog = 'scale'">
      Scale…
    </AppButton>
    <AppButton :icon="Plus" @click="dialog = 'add'">Add trips…</AppButton>
  </div>

  <NoticeBox v-if="scenario.demandEstimate">
    {{ demandCaveat(scenario) }}
    <template #actions>
      <AppButton small @click="markAsObserved">I have replaced it with observed trips</AppButton>
    </template>
  </NoticeBox>

  <SheetPanel
    v-if="view === 'table'"
    ref="panel"
    :sheet
    :rows
    hint="A trip without a rental time and distance is billed as the direct drive."
    @remove="remove"
  >
    <template #toolbar>
      <div class="filters">
        <SelectField
          v-model="filter.from"
          inline
          label="From"
          :options="withAny('Any station', stations)"
        />
        <SelectField
          v-model="filter.to"
          inline
          label="To"
          :options="withAny('Any station', stations)"
        />
        <SelectField
          v-model="filter.step"
          inline
          label="Departs"
          :options="withAny('Any time', stepOptions(scenario))"
        />
      </div>
    </template>
    <template #empty>
      <EmptyState
        v-if="scenario.demand.length === 0"
        :icon="Route"
        title="No demand yet"
        text="Demand is the trips that people would make in a day if a car were there. Estimate them, add them here, paste them from a spreadsheet, or import real orders as a new scenario."
      />
      <EmptyState v-else :icon="SearchX" title="No trips match">
        <AppButton @click="filter = {}">Show all</AppButton>
      </EmptyState>
    </template>
  </SheetPanel>
  <DemandChart v-else :key="view" :kind="view" @pick="showRows" />

  <AddTripsDialog v-if="dialog === 'add'" :filter @add="add" @close="dialog = undefined" />
  <EstimateDialog v-if="dialog === 'estimate'" @close="dialog = undefined" />
  <ScaleDialog
    v-if="dialog === 'scale'"
    :filter="view === 'table' ? filter : {}"
    @close="dialog = undefined"
  />
</template>

<style scoped>
.total {
  padding-left: var(--space-2);
}

.filters {
  display: grid;
  grid-template-columns: minmax(0, 240px) minmax(0, 225px) minmax(0, 170px);
  gap: var(--space-4);
  padding-left: var(--space-1);
}
</style>
