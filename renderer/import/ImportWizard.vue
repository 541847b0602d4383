<script setup lang="ts">
import { ArrowRight, FilePlus } from '@lucide/vue';
import { computed, watch } from 'vue';
import { useRouter } from 'vue-router';
import { call } from '../api/index.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import LoadingState from '../ui/LoadingState.vue';
import PageFrame from '../ui/PageFrame.vue';
import TabBar from '../ui/TabBar.vue';
import { useToasts } from '../ui/toasts.ts';
import ColumnsStep from './ColumnsStep.vue';
import { useCoreTask } from './core-task.ts';
import { useImportDraft } from './draft.ts';
import ImportPreview from './ImportPreview.vue';
import ImportRefusal from './ImportRefusal.vue';
import PricesStep from './PricesStep.vue';
import ShapeSettings from './ShapeSettings.vue';
import StepLayout from './StepLayout.vue';
import TaskProgress from './TaskProgress.vue';

const STEPS = [
  { id: 'columns', label: '1. Files and columns' },
  { id: 'shape', label: '2. Shape and check' },
  { id: 'prices', label: '3. Prices and costs' },
] as const;

defineProps<{ isAdding: boolean }>();
defineEmits<{ add: [] }>();

const draft = useImportDraft();
const router = useRouter();
const toasts = useToasts();

const request = computed(() => ({
  fileIds: draft.fileIds,
  options: draft.options,
  likeId: draft.likeId,
}));
const preview = useCoreTask((taskId) => call('import.preview', { ...request.value, taskId }));
const saving = useCoreTask((taskId) => {
  const options = { ...draft.options, name: draft.name.trim() || undefined };
  return call('import.save', { ...request.value, options, prices: draft.prices, taskId });
});
const running = computed(() => [saving, preview].find(({ isBusy }) => isBusy.value));

const isPastColumns = computed(() => draft.step !== 'columns');
watch([request, isPastColumns], () => (isPastColumns.value ? preview.start() : preview.cancel()), {
  immediate: true,
});

const startOver = useAction(() => draft.clear());
const save = useAction(async () => {
  const summary = await saving.start();
  if (!summary) {
    if (saving.error.value?.code !== 'cancelled') toasts.failure(saving.error.value);
    return;
  }
  toasts.success(`Saved “${summary.name}” in the library.`);
  await router.push(`/scenarios/${summary.id}`);
  await draft.clear();
});
</script>

<template>
  <PageFrame
    title="Import"
    subtitle="Only the columns in use are kept. The files themselves are never stored."
    fill
  >
    <template #actions>
      <TaskProgress
        v-if="running"
        :label="running === saving ? 'Saving' : 'Reading the files'"
        :progress="running.progress.value"
        @cancel="running.cancel"
      />
      <AppButton v-else variant="quiet" @click="startOver.run">Start over</AppButton>
      <template v-if="draft.step === 'columns'">
        <AppButton :icon="FilePlus" :busy="isAdding" @click="$emit('add')">Add files</AppButton>
        <AppButton variant="primary" :icon="ArrowRight" @click="draft.step = 'shape'"
          >Continue</AppButton
        >
      </template>
      <AppButton
        v-else-if="draft.step === 'shape'"
        variant="primary"
        :icon="ArrowRight"
        :disabled="!preview.result.value"
        @click="draft.step = 'prices'"
        >Continue</AppButton
      >
      <AppButton
        v-else
        variant="primary"
        :busy="save.busy.value"
        :disabled="!preview.result.value || preview.isBusy.value"
        @click="save.run"
      >
        Save scenario
      </AppButton>
    </template>

    <TabBar
      v-model="draft.step"
      label="Steps of the import"
      :tabs="STEPS"
      fill
      :inert="save.busy.value"
    >
      <ColumnsStep v-if="draft.step === 'columns'" />
      <PricesStep v-else-if="draft.step === 'prices' && !preview.error.value" />
      <StepLayout v-else>
        <template #side
          ><ShapeSettings :suggested-name="preview.result.value?.scenario.name"
        /></template>
        <ImportPreview
          v-if="preview.result.value"
          v-bind="preview.result.value"
          :aria-busy="preview.isBusy.value"
        />
        <LoadingState v-else-if="preview.isBusy.value" />
        <ImportRefusal
          v-else-if="preview.error.value"
          :error="preview.error.value"
          @retry="preview.start"
        />
      </StepLayout>
    </TabBar>
  </PageFrame>
</template>
