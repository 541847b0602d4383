<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, nextTick, ref } from 'vue';
import { useRouter } from 'vue-router';
import { formatCount } from '../../src-core/presentation/format.ts';
import { totalTrips } from '../../src-core/model/scenario.ts';
import DetailsDialog from '../library/DetailsDialog.vue';
import { useScenarioActions } from '../library/scenario-actions.ts';
import ScenarioRuns from '../runs/ScenarioRuns.vue';
import AppButton from '../ui/AppButton.vue';
import IconButton from '../ui/IconButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PageFrame from '../ui/PageFrame.vue';
import { useRouteTab } from '../ui/route-tab.ts';
import StatusBadge from '../ui/StatusBadge.vue';
import TabBar from '../ui/TabBar.vue';
import EditorActions from './EditorActions.vue';
import FaultBar from './FaultBar.vue';
import { useSpotlight } from './grid/spotlight.ts';
import SaveTrouble from './SaveTrouble.vue';
import type { Fault } from './session/faults.ts';
import { useLeaveGuard } from './session/leave-guard.ts';
import { provideSession } from './session/provide.ts';
import type { Session } from './session/session.ts';
import { dayHours } from './sheets/step-times.ts';
import DayTab from './tabs/DayTab.vue';
import DemandTab from './tabs/DemandTab.vue';
import DistancesTab from './tabs/DistancesTab.vue';
import HistoryTab from './tabs/HistoryTab.vue';
import OperatorsTab from './tabs/OperatorsTab.vue';
import PinsTab from './tabs/PinsTab.vue';
import StationsTab from './tabs/StationsTab.vue';
import RoadsDialog from './town/RoadsDialog.vue';
import { EDITOR_TABS, tabEntries } from './session/tab-list.ts';

const PANELS = {
  stations: StationsTab,
  demand: DemandTab,
  distances: DistancesTab,
  day: DayTab,
  operators: OperatorsTab,
  pins: PinsTab,
  history: HistoryTab,
};

const { session } = defineProps<{ session: Session }>();
const { scenario, summary, faults, autosave } = session;
provideSession(session);
useLeaveGuard(session);

const router = useRouter();
const actions = useScenarioActions();
const spotlight = useSpotlight();
const tab = useRouteTab(EDITOR_TABS);
const isDescribing = ref(false);

/** Showing a fault opens its tab afresh, so that no filter hides it. */
const showings = ref(0);

const subtitle = computed(() => {
  const { stations, demand, time } = scenario.value;
  const parts = [
    formatCount(stations.length, 'station'),
    `${formatCount(Math.round(totalTrips(demand)), 'trip')} a day`,
    dayHours(time),
    summary.value.variantOf && `variant of ${summary.value.variantOf.name}`,
  ];
  return parts.filter(Boolean).join(' · ');
});

const saveState = computed(() => {
  if (autosave.failure.value) return { tone: 'danger', text: 'Not saved' } as const;
  if (autosave.isDirty.value) return { tone: 'neutral', text: 'Saving…' } as const;
  if (faults.value.size > 0) return { tone: 'warning', text: 'Saved as draft' } as const;
  return { tone: 'neutral', text: 'Saved' } as const;
});

async function show(fault: Fault): Promise<void> {
  await router.replace({ query: { tab: fault.tab } });
  spotlight.aim(fault.path);
  showings.value++;
  await nextTick();
  document.querySelector<HTMLElement>('[role=tabpanel] [aria-invalid=true]')?.focus();
}
</script>

<template>
  <PageFrame
    :title="scenario.name.trim() || 'Unnamed scenario'"
    :subtitle
    :back="{ to: '/', label: 'Back to the library' }"
    :fill="tab !== 'operators' && tab !== 'runs'"
  >
    <template #status>
      <IconButton :icon="Pencil" label="Rename, tags and notes" @click="isDescribing = true" />
      <StatusBadge :tone="saveState.tone">{{ saveState.text }}</StatusBadge>
    </template>
    <template #actions><EditorActions /></template>

    <NoticeBox v-if="summary.trashedAt" tone="warning">
      This scenario is in the trash.
      <template #actions>
        <AppButton small @click="actions.restore([summary])">Restore</AppButton>
      </template>
    </NoticeBox>
    <SaveTrouble />
    <TabBar
      v-model="tab"
      label="Parts of the scenario"
      fill
      :tabs="tabEntries(scenario, [...faults.values()], summary.runCount)"
    >
      <ScenarioRuns v-if="tab === 'runs'" :scenario-id="summary.id" />
      <component :is="PANELS[tab]" v-else :key="showings" />
    </TabBar>
    <FaultBar @show="show" />

    <RoadsDialog />
    <DetailsDialog
      v-if="isDescribing"
      :details="{ ...summary, name: scenario.name }"
      :save="session.describe"
      @close="isDescribing = false"
    />
  </PageFrame>
</template>
