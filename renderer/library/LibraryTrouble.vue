<script setup lang="ts">
import { computed } from 'vue';
import AppButton from '../ui/AppButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import AutomaticBackups from './AutomaticBackups.vue';
import { useBackups } from './backups.ts';
import { useLibraryState } from './library-state.ts';

const library = useLibraryState();
const backups = useBackups();

/** Another file helps only where the fault lies in this one. */
const isReplaceable = computed(
  () => library.status?.state === 'damaged' || library.status?.state === 'newer',
);
</script>

<template>
  <NoticeBox :tone="isReplaceable ? 'danger' : 'warning'" :title="library.trouble">
    <div class="stack">
      <p>{{ library.status?.message }}</p>
      <div class="row">
        <AppButton @click="library.reopen">Try again</AppButton>
        <template v-if="isReplaceable">
          <AppButton @click="backups.restoreFromFile">Restore from a file…</AppButton>
          <AppButton @click="backups.startEmpty">Start an empty library…</AppButton>
        </template>
      </div>
    </div>
  </NoticeBox>
  <AutomaticBackups v-if="isReplaceable" />
</template>
