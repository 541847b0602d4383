<script setup lang="ts">
import { computed } from 'vue';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import ChoiceField from './ChoiceField.vue';
import { engineChoices, STUDY_ENGINE_CHOICES, targetChoices } from './choices.ts';
import { formOptions, type SolveForm, type WorkKind } from './form.ts';
import HoldOutField from './HoldOutField.vue';

const { kind, scenario } = defineProps<{ kind: WorkKind; scenario: Scenario }>();
const form = defineModel<SolveForm>({ required: true });

const options = computed(() => formOptions(scenario, form.value));
const dates = computed(() => scenario.history?.map((day) => day.date) ?? []);
</script>

<template>
  <ChoiceField
    :label="`How should ${kind === 'solve' ? 'the' : 'each'} plan be found?`"
    :choices="kind === 'study' ? STUDY_ENGINE_CHOICES : engineChoices(scenario, options.market)"
    :model-value="options.engine"
    @update:model-value="form.engine = $event"
  />
  <ChoiceField
    v-if="kind !== 'study'"
    label="What should it be planned for?"
    :choices="targetChoices(scenario, options)"
    :model-value="options.planFor"
    @update:model-value="form.planFor = $event"
  />
  <HoldOutField
    v-if="options.planFor === 'history'"
    :dates
    :model-value="options.holdOut"
    @update:model-value="form.holdOut = $event"
  />
</template>
