<script setup lang="ts">
import { computed, watch } from 'vue';
import { columnTitle } from '../../src-core/model/import/columns.ts';
import { call } from '../api/index.ts';
import ErrorNotice from '../ui/ErrorNotice.vue';
import LoadingState from '../ui/LoadingState.vue';
import { useCoreTask } from './core-task.ts';
import { useImportDraft } from './draft.ts';
import FileList from './FileList.vue';
import StepLayout from './StepLayout.vue';
import TableMapping from './TableMapping.vue';

const draft = useImportDraft();

const { result, error, start } = useCoreTask(async (taskId) => {
  const { fileIds } = draft;
  const { separator, encoding } = draft.options;
  const found = await call('import.inspect', { fileIds, options: { separator, encoding }, taskId });
  return new Map(found.map((inspection, index) => [fileIds[index], inspection]));
});
watch([() => draft.fileIds, () => draft.options.separator, () => draft.options.encoding], start, {
  immediate: true,
});

const inspections = computed(() => draft.fileIds.flatMap((id) => result.value?.get(id) ?? []));
const errors = computed(() => inspections.value.flatMap((inspection) => inspection.error ?? []));
const groups = computed(() =>
  Map.groupBy(
    inspections.value.flatMap(({ tables }) => tables),
    ({ signature }) => signature,
  ),
);

// A filter on a file that has gone could be neither seen nor removed.
watch(result, (found) => {
  if (!found) return;
  const titles = [...found.values()]
    .flatMap(({ tables }) => tables)
    .flatMap(({ header }) => header.map((_, column) => columnTitle(header, column)));
  draft.change({ filters: draft.options.filters.filter(({ column }) => titles.includes(column)) });
});
</script>

<template>
  <StepLayout>
    <template #side><FileList :inspections="result ?? new Map()" /></template>
    <ErrorNotice :error title="The files could not be opened" />
    <ErrorNotice
      v-for="(failure, index) in errors"
      :key="index"
      :error="failure"
      title="Remove or replace this file"
    />
    <TableMapping v-for="[signature, tables] in groups" :key="signature" :tables />
    <LoadingState v-if="!error && inspections.length < draft.files.length" />
  </StepLayout>
</template>
