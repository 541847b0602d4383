<script setup lang="ts">
import { FileInput, FilePlus, FolderOpen, MapPinned, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { call } from '../api/index.ts';
import AppButton from '../ui/AppButton.vue';
import { useCoreEvent } from '../ui/core-event.ts';
import ErrorNotice from '../ui/ErrorNotice.vue';
import { useLoad } from '../ui/load.ts';
import LoadingState from '../ui/LoadingState.vue';
import MenuButton from '../ui/MenuButton.vue';
import PageFrame from '../ui/PageFrame.vue';
import { useRouteTab } from '../ui/route-tab.ts';
import TabBar from '../ui/TabBar.vue';
import FirstStart from './FirstStart.vue';
import { useLibraryState } from './library-state.ts';
import LibraryTrouble from './LibraryTrouble.vue';
import { useNewScenarios } from './new-scenarios.ts';
import ScenarioList from './ScenarioList.vue';
import TrashList from './TrashList.vue';

const library = useLibraryState();
const newScenarios = useNewScenarios();
const tab = useRouteTab(['scenarios', 'trash']);

const { data, error, reload } = useLoad(async () => {
  const [scenarios, trash, samples] = await Promise.all([
    call('scenarios.list'),
    call('scenarios.list', { trashed: true }),
    call('samples.list'),
  ]);
  return { scenarios, trash, samples };
});
useCoreEvent('scenarios.changed', reload);
useCoreEvent('runs.changed', reload);

const tabs = computed(() => [
  { id: 'scenarios' as const, label: 'Scenarios', badge: data.value?.scenarios.length },
  { id: 'trash' as const, label: 'Trash', badge: data.value?.trash.length || undefined },
]);

const starts = computed(() => [
  { label: 'Blank scenario', icon: FilePlus, run: newScenarios.addBlank },
  ...(data.value?.samples ?? []).map(({ id, title }) => ({
    label: title,
    icon: MapPinned,
    run: () => newScenarios.addSample(id),
  })),
]);
</script>

<template>
  <PageFrame title="Library" :fill="!library.trouble">
    <template v-if="!library.trouble" #actions>
      <AppButton :icon="FolderOpen" @click="newScenarios.pickFiles">Open file…</AppButton>
      <AppButton :icon="FileInput" to="/import">Import orders</AppButton>
      <MenuButton label="New scenario" variant="primary" :icon="Plus" :items="starts" />
    </template>

    <LibraryTrouble v-if="library.trouble" />
    <ErrorNotice v-else-if="error" title="The library could not be read" :error>
      <template #actions><AppButton small @click="reload">Try again</AppButton></template>
    </ErrorNotice>
    <LoadingState v-else-if="!data" />
    <FirstStart
      v-else-if="data.scenarios.length + data.trash.length === 0"
      :samples="data.samples"
    />

    <TabBar
      v-if="data && data.scenarios.length + data.trash.length > 0"
      v-model="tab"
      label="Library"
      fill
      :tabs
    >
      <TrashList v-if="tab === 'trash'" :scenarios="data.trash" />
      <ScenarioList v-else-if="data.scenarios.length > 0" :scenarios="data.scenarios" />
      <FirstStart v-else :samples="data.samples" />
    </TabBar>
  </PageFrame>
</template>
