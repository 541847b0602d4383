<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { watch } from 'vue';
import { openFiles } from '../api/index.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import { useIncomingFiles } from '../ui/incoming-files.ts';
import PageFrame from '../ui/PageFrame.vue';
import PanelCard from '../ui/PanelCard.vue';
import { useToasts } from '../ui/toasts.ts';
import { useImportDraft } from './draft.ts';
import ImportWizard from './ImportWizard.vue';

const KINDS_OF_FILE = [
  {
    title: 'Orders',
    text: 'A row a trip: when and where it began and ended, by station or by coordinates. Several months and several layouts can go in at once.',
  },
  {
    title: 'Station list',
    text: 'Names, positions and capacities, as a table, GBFS or GeoJSON. Needed where the orders have no coordinates.',
  },
  {
    title: 'Demand table',
    text: 'From, to, hour and trips, for when there are no raw orders. Hours or destinations may run across the top.',
  },
  {
    title: 'Distances',
    text: 'Road distances between stations, as a list or a matrix. Without them, distances come from coordinates.',
  },
];

const draft = useImportDraft();
const incoming = useIncomingFiles();
const toasts = useToasts();

const choose = useAction(async () => draft.add(await openFiles({ multiple: true })));

watch(
  () => incoming.files,
  (files) => {
    if (files.length > 0) draft.add(incoming.take()).catch(toasts.failure);
  },
  { immediate: true },
);
</script>

<template>
  <ImportWizard v-if="draft.files.length > 0" :is-adding="choose.busy.value" @add="choose.run" />
  <PageFrame v-else title="Import" subtitle="Turn an operator’s files into a scenario.">
    <PanelCard>
      <EmptyState
        :icon="FileUp"
        title="Drop your files here, as they are"
        text="CSV, TSV, Excel, JSON, zip or gzip. You see how they are read before anything is saved, and nothing leaves this computer."
      >
        <AppButton variant="primary" :busy="choose.busy.value" @click="choose.run"
          >Choose files</AppButton
        >
      </EmptyState>
    </PanelCard>
    <div class="tiles">
      <PanelCard v-for="{ title, text } in KINDS_OF_FILE" :key="title" :title>
        <p class="muted">{{ text }}</p>
      </PanelCard>
    </div>
  </PageFrame>
</template>
