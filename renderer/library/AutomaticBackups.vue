<script setup lang="ts">
import type { BackupReason } from '../../src-core/api/contract/index.ts';
import { formatFigure } from '../../src-core/presentation/format.ts';
import { call } from '../api/index.ts';
import AppButton from '../ui/AppButton.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import { useLoad } from '../ui/load.ts';
import { formatMoment } from '../ui/moment.ts';
import PanelCard from '../ui/PanelCard.vue';
import { useBackups } from './backups.ts';

const REASONS: Record<BackupReason, string> = {
  daily: 'Daily backup',
  'before-migration': 'Before an update',
  'before-restore': 'Before a restore',
};

const actions = useBackups();
const { data: backups, error } = useLoad(() => call('library.listBackups'));
</script>

<template>
  <PanelCard
    title="Automatic backups"
    note="Made daily, and before an update or a restore. They lie on the same disk as the library."
    flush
  >
    <ErrorNotice class="inset" :error />
    <p v-if="backups?.length === 0" class="inset muted">There are none yet.</p>
    <table v-else-if="backups" class="data-table" aria-label="Automatic backups">
      <thead>
        <tr>
          <th scope="col">Made</th>
          <th scope="col">Reason</th>
          <th scope="col" class="numeric">Size</th>
          <th scope="col"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="backup in backups" :key="backup.name">
          <th scope="row">{{ formatMoment(backup.createdAt) }}</th>
          <td>{{ REASONS[backup.reason] }}</td>
          <td class="numeric">{{ formatFigure(backup.bytes / 1e6, 'decimal') }} MB</td>
          <td class="numeric">
            <AppButton small @click="actions.restoreAutomatic(backup)">Restore…</AppButton>
          </td>
        </tr>
      </tbody>
    </table>
  </PanelCard>
</template>

<style scoped>
.inset {
  margin: var(--space-4);
}
</style>
