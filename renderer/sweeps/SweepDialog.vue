<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, reactive, ref, watch } from 'vue';
import type { ExperimentSummary, ScenarioRecord } from '../../src-core/api/contract/index.ts';
import { toPlainError } from '../../src-core/model/errors.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import { defaultTimeLimit, MAX_SEED } from '../../src-core/model/options.ts';
import { checkSpec, gridValues, type SweepSpec } from '../../src-core/model/sweep/spec.ts';
import { priceNote } from '../../src-core/presentation/sweep/summary.ts';
import { call } from '../api/index.ts';
import ChoiceField from '../runs/solve/ChoiceField.vue';
import { engineChoices, marketChoices, targetChoices } from '../runs/solve/choices.ts';
import { createForm, formOptions } from '../runs/solve/form.ts';
import { useAction } from '../ui/action.ts';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import CheckField from '../ui/CheckField.vue';
import FoldOut from '../ui/FoldOut.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import NumberField from '../ui/NumberField.vue';
import { suggestAxis, toAxis } from './axis-form.ts';
import AxisFields from './AxisFields.vue';

const { record } = defineProps<{ record: ScenarioRecord }>();
const emit = defineEmits<{ started: [sweep: ExperimentSummary] }>();
const open = defineModel<boolean>('open', { required: true });

const method = reactive(createForm(record.scenario, { market: record.latestRun?.market }));
const options = computed(() => formOptions(record.scenario, method));
const first = ref(suggestAxis(record.scenario, 'carPerDay'));
const second = ref(suggestAxis(record.scenario, 'demandLevel'));
const hasSecond = ref(false);
const forms = computed(() => (hasSecond.value ? [first.value, second.value] : [first.value]));
const note = computed(() => priceNote(forms.value));

const draft = computed((): { spec?: SweepSpec; obstacle?: string } => {
  if (record.hasDraft) return { obstacle: 'The scenario has errors. Mend them in the editor.' };
  try {
    const axes = forms.value.map((form) => toAxis(form, options.value.market !== 'single'));
    // The flows are left to the core, since they depend on every point's demand.
    const spec = { axes, request: { ...options.value, flows: undefined } };
    checkSpec(spec);
    return { spec };
  } catch (error) {
    return { obstacle: toPlainError(error).message };
  }
});

/** What the core refused, for as long as the form stays as it was. */
const refusal = ref<string>();
watch(draft, () => (refusal.value = undefined));

const start = useAction(async () => {
  const { spec } = draft.value;
  if (!spec) return;
  try {
    const sweep = await call('sweeps.start', { scenarioId: record.id, spec });
    open.value = false;
    emit('started', sweep);
  } catch (error) {
    refusal.value = toPlainError(error).message;
  }
});
</script>

<template>
  <AppDialog v-model:open="open" :title="`Sweep ${record.name}`" :width="820" @submit="start.run">
    <ChoiceField
      label="Who is in the market?"
      :choices="marketChoices(record.scenario)"
      :model-value="options.market"
      @update:model-value="method.market = $event"
    />
    <AxisFields
      v-model="first"
      legend="Vary"
      :scenario="record.scenario"
      :market="options.market"
    />
    <CheckField v-model="hasSecond" label="Vary a second parameter, for a heat map" />
    <AxisFields
      v-if="hasSecond"
      v-model="second"
      legend="And vary"
      :scenario="record.scenario"
      :market="options.market"
    />
    <NoticeBox v-if="note">{{ note }}</NoticeBox>
    <FoldOut title="Advanced options">
      <ChoiceField
        v-model="method.engine"
        label="How should each plan be found?"
        :choices="engineChoices(options.market)"
      />
      <ChoiceField
        label="What should it be planned for?"
        :choices="targetChoices(record.scenario, options)"
        :model-value="options.planFor"
        @update:model-value="method.planFor = $event"
      />
      <div class="fields">
        <NumberField
          v-model="method.timeLimitSeconds"
          label="Time limit of each point"
          unit="seconds"
          optional
          :placeholder="String(defaultTimeLimit(options.engine, options.market) ?? 'None')"
          :above="0"
        />
        <NumberField
          v-model="method.targetGap"
          label="Target gap"
          percent
          :disabled="method.engine === 'caga'"
          :min="0"
          :max="1"
        />
        <NumberField v-model="method.seed" label="Seed" whole :min="0" :max="MAX_SEED" />
      </div>
    </FoldOut>
    <template #footer>
      <div v-if="!draft.spec || refusal" class="spacer">
        <NoticeBox tone="warning">{{ draft.obstacle ?? refusal }}</NoticeBox>
      </div>
      <p v-else class="spacer muted" role="status">
        {{ formatCount(gridValues(draft.spec.axes).length, 'run') }}, spread over all cores.
      </p>
      <AppButton @click="open = false">Cancel</AppButton>
      <AppButton
        type="submit"
        variant="primary"
        :icon="Play"
        :busy="start.busy.value"
        :disabled="!draft.spec"
      >
        Start sweep
      </AppButton>
    </template>
  </AppDialog>
</template>
