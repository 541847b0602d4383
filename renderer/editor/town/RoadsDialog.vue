<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import type { FileContents } from '../../../src-core/api/contract/index.ts';
import { roadsInputOf } from '../../../src-core/model/road-record.ts';
import { describeRoads, distanceCaveats } from '../../../src-core/presentation/provenance.ts';
import { call } from '../../api/index.ts';
import { useCoreTask } from '../../import/core-task.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import { useExtracts } from '../../ui/incoming-files.ts';
import ProgressBar from '../../ui/ProgressBar.vue';
import { useToasts } from '../../ui/toasts.ts';
import { useSession } from '../session/provide.ts';

const { scenario, summary, edit } = useSession();
const extracts = useExtracts();
const toasts = useToasts();

/** The dialog is open while there is one, which keeps the stations from being edited meanwhile. */
const file = shallowRef<FileContents>();
const { progress, error, isBusy, start, cancel } = useCoreTask(async (taskId) => {
  if (!file.value) return undefined;
  const input = roadsInputOf(scenario.value);
  return call('town.measureRoads', { scenario: input, file: file.value, taskId });
});

function close(): void {
  cancel();
  file.value = undefined;
}

async function measure(extract: FileContents | undefined): Promise<void> {
  if (!extract) return;
  file.value = extract;
  const roads = await start();
  if (!roads || file.value !== extract) return;
  edit('Measure roads', { ...scenario.value, ...roads });
  extracts.used = { scenarioId: summary.value.id, file: extract };
  close();
  const lines = [describeRoads(scenario.value), ...distanceCaveats(scenario.value)];
  if (lines.length > 1) toasts.warning(lines.join('\n'));
  else toasts.success(lines[0]);
}

watch(
  () => extracts.offered,
  () => measure(extracts.take()),
  { immediate: true },
);
</script>

<template>
  <AppDialog v-if="file" open title="Streets and road distances" @update:open="close">
    <template v-if="isBusy">
      <p class="muted">{{ progress?.phase ?? `Opening ${file.name}` }}</p>
      <ProgressBar label="Measuring the roads" :value="progress?.done" />
    </template>
    <ErrorNotice v-else title="Nothing was changed" :error />
    <template #footer>
      <AppButton @click="close">{{ isBusy ? 'Cancel' : 'Close' }}</AppButton>
    </template>
  </AppDialog>
</template>
