<script setup lang="ts">
import { Columns3, SearchX, Trash2 } from '@lucide/vue';
import { computed, reactive, shallowRef } from 'vue';
import type { ScenarioDetails, ScenarioSummary } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import PageTurner from '../ui/PageTurner.vue';
import { usePaging } from '../ui/paging.ts';
import PanelCard from '../ui/PanelCard.vue';
import SelectField from '../ui/SelectField.vue';
import SortHeader from '../ui/SortHeader.vue';
import TextField from '../ui/TextField.vue';
import DetailsDialog from './DetailsDialog.vue';
import { listScenarios, tagsInUse, type ListingKey, type ListingQuery } from './listing.ts';
import { useScenarioActions } from './scenario-actions.ts';
import ScenarioRow from './ScenarioRow.vue';

const FIGURE_HEADINGS: [ListingKey, string][] = [
  ['stations', 'Stations'],
  ['steps', 'Steps'],
  ['trips', 'Trips a day'],
  ['profit', 'Latest forecast a day'],
  ['runs', 'Runs'],
  ['edited', 'Edited'],
];

const { scenarios } = defineProps<{ scenarios: ScenarioSummary[] }>();

const actions = useScenarioActions();
const query = reactive<ListingQuery>({ search: '', sorting: { key: 'edited', descending: true } });
const found = computed(() => listScenarios(scenarios, query));
const { page, shown } = usePaging(() => found.value);

const tagOptions = computed(() => [
  { value: undefined, label: 'All tags' },
  ...tagsInUse(scenarios).map((tag) => ({ value: tag, label: tag })),
]);

const ticked = reactive(new Set<string>());
const selected = computed(() => found.value.filter((row) => ticked.has(row.id)));
const latestRuns = computed(() => selected.value.flatMap((row) => row.latestRun?.id ?? []));

async function trashSelected(): Promise<void> {
  await actions.trash(selected.value);
  ticked.clear();
}

const described = shallowRef<ScenarioSummary>();

function describe({ id, revision }: ScenarioSummary, details: ScenarioDetails): Promise<unknown> {
  return call('scenarios.update', { id, revision, ...details });
}
</script>

<template>
  <div class="row">
    <TextField
      v-model="query.search"
      class="search"
      type="search"
      label="Search"
      placeholder="Search names, tags and notes"
      hide-label
    />
    <SelectField
      v-if="tagOptions.length > 1"
      v-model="query.tag"
      class="tags"
      label="Tag"
      hide-label
      :options="tagOptions"
    />
    <span class="spacer" />
    <template v-if="selected.length > 0">
      <span class="muted">{{ selected.length }} selected</span>
      <AppButton
        :icon="Columns3"
        :disabled="latestRuns.length < 2"
        :to="{ path: '/compare', query: { runs: latestRuns.join(), baseline: latestRuns[0] } }"
      >
        Compare latest runs
      </AppButton>
      <AppButton :icon="Trash2" @click="trashSelected">Move to trash</AppButton>
    </template>
  </div>

  <PanelCard class="list" flush>
    <EmptyState v-if="found.length === 0" :icon="SearchX" title="No scenario matches">
      <AppButton @click="Object.assign(query, { search: '', tag: undefined })">Show all</AppButton>
    </EmptyState>
    <div v-else :key="page" class="scroller">
      <table class="data-table" aria-label="Scenarios">
        <thead>
          <tr>
            <th scope="col"><span class="visually-hidden">Select</span></th>
            <SortHeader v-model="query.sorting" class="name" sort-key="name">Name</SortHeader>
            <SortHeader
              v-for="[key, heading] in FIGURE_HEADINGS"
              :key
              v-model="query.sorting"
              numeric
              :sort-key="key"
            >
              {{ heading }}
            </SortHeader>
            <th scope="col"><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <ScenarioRow
            v-for="row in shown"
            :key="row.id"
            :row
            :selected="ticked.has(row.id)"
            @update:selected="$event ? ticked.add(row.id) : ticked.delete(row.id)"
            @describe="described = row"
            @pick-tag="query.tag = $event"
          />
        </tbody>
      </table>
    </div>
    <PageTurner v-model="page" :count="found.length" />
  </PanelCard>

  <DetailsDialog
    v-if="described"
    :details="described"
    :save="describe.bind(undefined, described)"
    @close="described = undefined"
  />
</template>

<style scoped>
.search {
  width: 280px;
}

.tags {
  width: 160px;
}

.list {
  min-height: 0;
}

.scroller {
  position: relative;
  overflow: auto;
}

thead {
  white-space: nowrap;
}

.data-table .name {
  padding-left: var(--space-1);
}
</style>
