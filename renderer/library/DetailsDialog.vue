<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import type { ScenarioDetails } from '../../src-core/api/contract/index.ts';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import TextField from '../ui/TextField.vue';
import { splitTags } from './listing.ts';

type Details = Required<ScenarioDetails>;

const { details, save } = defineProps<{
  details: Details;
  save: (details: Details) => Promise<unknown>;
}>();
const emit = defineEmits<{ close: [] }>();

const name = ref(details.name);
const tags = ref(details.tags.join(', '));
const notes = ref(details.notes);
const failure = shallowRef<unknown>();

async function submit(): Promise<void> {
  if (!name.value.trim()) return;
  try {
    await save({ name: name.value.trim(), tags: splitTags(tags.value), notes: notes.value });
    emit('close');
  } catch (error) {
    failure.value = error;
  }
}
</script>

<template>
  <AppDialog open title="Name, tags and notes" @update:open="emit('close')" @submit="submit">
    <TextField v-model="name" label="Name" :error="name.trim() ? undefined : 'Enter a name.'" />
    <TextField v-model="tags" label="Tags" hint="Separated by commas, such as: 2030, high fares" />
    <TextField v-model="notes" label="Notes" :rows="5" />
    <ErrorNotice :error="failure" />
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary">Save</AppButton>
    </template>
  </AppDialog>
</template>
