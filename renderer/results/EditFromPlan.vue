<script setup lang="ts">
import { Pin } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { FinishedRun } from '../../src-core/api/contract/index.ts';
import { marketOperators } from '../../src-core/presentation/names.ts';
import { call } from '../api/index.ts';
import { runName } from '../runs/run-labels.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import type { FieldOption } from '../ui/field.ts';
import RadioField from '../ui/RadioField.vue';
import TextField from '../ui/TextField.vue';
import { pinPlans, type Pinning } from './pin-plan.ts';

const PINNINGS: FieldOption<Pinning>[] = [
  { value: 'all', label: 'Spaces and cars', description: 'Only trips and moves are planned anew.' },
  { value: 'spaces', label: 'Spaces only', description: 'The cars are planned anew as well.' },
  { value: 'nothing', label: 'Nothing', description: 'It stays as free as it was in this run.' },
];

const { run } = defineProps<{ run: FinishedRun }>();

const router = useRouter();
const isOpen = ref(false);
const name = ref(`${run.scenario.name}, from ${runName(run).toLowerCase()}`);
const pinnings = ref(run.result.plans.map((): Pinning => 'all'));
const failure = shallowRef<unknown>();

const operators = computed(() => marketOperators(run.scenario, run.result.plans.length));
const nameError = computed(() => (name.value.trim() ? undefined : 'Give the variant a name.'));

const create = useAction(async () => {
  const pinned = pinPlans(run.scenario, run.result.plans, pinnings.value);
  const scenario = { ...pinned, name: name.value.trim() };
  try {
    const variant = await call('scenarios.create', { scenario, variantOf: run.scenarioId });
    await router.push(`/scenarios/${variant.id}`);
  } catch (error) {
    failure.value = error;
  }
});
</script>

<template>
  <AppButton :icon="Pin" @click="isOpen = true">Edit from this plan</AppButton>
  <AppDialog v-model:open="isOpen" title="Edit from this plan" :width="620" @submit="create.run">
    <p class="muted">
      Makes a variant of the scenario in which this plan is pinned at every station. Change a
      station, a price or the demand there, and solve to see what that is worth.
    </p>
    <TextField v-model="name" label="Name of the variant" :error="nameError" />
    <RadioField
      v-for="(_, index) in pinnings"
      :key="index"
      v-model="pinnings[index]"
      :label="`What to pin for ${operators[index]}`"
      :options="PINNINGS"
      :columns="3"
    />
    <ErrorNotice :error="failure" />
    <template #footer>
      <AppButton @click="isOpen = false">Cancel</AppButton>
      <AppButton
        type="submit"
        variant="primary"
        :busy="create.busy.value"
        :disabled="nameError !== undefined"
      >
        Create variant
      </AppButton>
    </template>
  </AppDialog>
</template>
