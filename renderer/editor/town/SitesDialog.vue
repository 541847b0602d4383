<script setup lang="ts">
import { computed, reactive } from 'vue';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import { describeChange } from '../edits/describe-change.ts';
import { useSession } from '../session/provide.ts';
import { attempt } from './attempt.ts';
import SiteFields from './SiteFields.vue';
import { addSites } from './sites.ts';

const emit = defineEmits<{ close: [] }>();

const { scenario, edit } = useSession();
const choice = reactive({ carsharing: true, carParks: 0 });
const preview = computed(() => attempt(() => addSites(scenario.value, choice)));

function submit(): void {
  if (!preview.value.scenario) return;
  edit('Add stations', preview.value.scenario);
  emit('close');
}
</script>

<template>
  <AppDialog open title="Take stations from the map" @update:open="emit('close')" @submit="submit">
    <SiteFields
      v-model:carsharing="choice.carsharing"
      v-model:car-parks="choice.carParks"
      :sites="scenario.map?.sites ?? []"
    />
    <NoticeBox v-if="preview.scenario">{{ describeChange(scenario, preview.scenario) }}</NoticeBox>
    <ErrorNotice title="They cannot be added" :error="preview.error" />
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="!preview.scenario">Add</AppButton>
    </template>
  </AppDialog>
</template>
