<script setup lang="ts">
import PageFrame from '../ui/PageFrame.vue';
import { useRouteTab } from '../ui/route-tab.ts';
import TabBar from '../ui/TabBar.vue';
import AboutPanel from './AboutPanel.vue';
import GeneralSettings from './GeneralSettings.vue';
import ShortcutTables from './ShortcutTables.vue';

const TABS = [
  { id: 'general', label: 'General' },
  { id: 'shortcuts', label: 'Keyboard shortcuts' },
  { id: 'about', label: 'About' },
] as const;

const tab = useRouteTab(TABS.map(({ id }) => id));
</script>

<template>
  <PageFrame title="Settings">
    <TabBar v-model="tab" label="Settings" :tabs="TABS">
      <ShortcutTables v-if="tab === 'shortcuts'" />
      <div v-else class="narrow stack">
        <GeneralSettings v-if="tab === 'general'" />
        <AboutPanel v-else />
      </div>
    </TabBar>
  </PageFrame>
</template>

<style scoped>
.narrow {
  max-width: 760px;
}
</style>
