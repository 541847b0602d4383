<script setup lang="ts">
import { ArchiveRestore, DatabaseBackup } from '@lucide/vue';
import AutomaticBackups from '../library/AutomaticBackups.vue';
import { useBackups } from '../library/backups.ts';
import { useLibraryState } from '../library/library-state.ts';
import { useAppearance, type ThemeChoice } from '../theme/appearance.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import type { FieldOption } from '../ui/field.ts';
import PanelCard from '../ui/PanelCard.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';

const THEMES: FieldOption<ThemeChoice>[] = [
  { value: 'system', label: 'As the system' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
];

const appearance = useAppearance();
const library = useLibraryState();
const backups = useBackups();
const backUp = useAction(backups.backUp);
const restore = useAction(backups.restoreFromFile);
</script>

<template>
  <PanelCard title="Appearance">
    <SegmentedControl
      label="Theme"
      :options="THEMES"
      :model-value="appearance.choice"
      @update:model-value="appearance.choose($event ?? 'system')"
    />
  </PanelCard>
  <PanelCard title="Library" note="One file on this computer holds every scenario and run.">
    <p class="path small">{{ library.status?.path }}</p>
    <div class="row">
      <AppButton :icon="DatabaseBackup" :busy="backUp.busy.value" @click="backUp.run">
        Back up to a file…
      </AppButton>
      <AppButton :icon="ArchiveRestore" @click="restore.run">Restore from a file…</AppButton>
    </div>
  </PanelCard>
  <AutomaticBackups />
</template>

<style scoped>
.path {
  padding: var(--space-2) 10px;
  border-radius: var(--radius-control);
  background: var(--surface-sunken);
  overflow-wrap: anywhere;
  user-select: all;
}
</style>
