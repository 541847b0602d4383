<script setup lang="ts">
import { computed, reactive, shallowRef } from 'vue';
import type { DailyMatrix } from '../../../src-core/model/demand-estimate.ts';
import {
  DEFAULT_TYPICAL_KM,
  gravityDemand,
  matrixDemand,
  PROFILES,
  readProfile,
} from '../../../src-core/model/estimate-demand.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { HISTORY_OUTLASTS_ESTIMATE } from '../../../src-core/presentation/provenance.ts';
import { call, openFiles } from '../../api/index.ts';
import { useAction } from '../../ui/action.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import NumberField from '../../ui/NumberField.vue';
import RadioField from '../../ui/RadioField.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import { describeChange } from '../edits/describe-change.ts';
import { useSession } from '../session/provide.ts';
import { attempt } from './attempt.ts';

const METHODS = [
  {
    value: 'gravity',
    label: 'From residents and jobs',
    description: 'A gravity model, on the columns under Stations.',
  },
  {
    value: 'matrix',
    label: 'From a transport model',
    description: 'A share of its daily origin-destination matrix.',
  },
] as const;
const PROFILE_OPTIONS = [
  ...Object.entries(PROFILES).map(([value, { label }]) => ({ value, label })),
  { value: 'own', label: 'My own' },
];
const TRIPS_A_STATION = 10;

const emit = defineEmits<{ close: [] }>();

const { scenario, edit } = useSession();
const last = scenario.value.demandEstimate;
const lastWeights = (last?.profile ?? PROFILES.commuting.weights).join(' ');
const lastPreset = Object.entries(PROFILES).find(
  ([, { weights }]) => weights.join(' ') === lastWeights,
);
const form = reactive({
  method: last?.method ?? 'gravity',
  tripsPerDay:
    last?.method === 'gravity'
      ? last.tripsPerDay
      : TRIPS_A_STATION * scenario.value.stations.length,
  typicalKm: last?.method === 'gravity' ? last.typicalKm : DEFAULT_TYPICAL_KM,
  share: last?.method === 'matrix' ? last.share : 0.01,
  preset: lastPreset?.[0] ?? 'own',
  weights: lastWeights,
});
const matrix = shallowRef<DailyMatrix & { source: string }>();
const matrixError = shallowRef<unknown>();

const chooseMatrix = useAction(async () => {
  const extensions = ['csv', 'tsv', 'txt', 'xlsx', 'zip', 'gz'];
  const [file] = await openFiles({ title: 'Choose an origin-destination matrix', extensions });
  if (!file) return;
  matrix.value = matrixError.value = undefined;
  await call('town.readMatrix', { file, stations: scenario.value.stations }).then(
    (read) => (matrix.value = { ...read, source: file.name }),
    (error: unknown) => (matrixError.value = error),
  );
});

function estimated(before: Scenario): Scenario | undefined {
  const { method, tripsPerDay, typicalKm, share } = form;
  const profile = readProfile(form.preset === 'own' ? form.weights : form.preset);
  if (method === 'gravity') {
    const demandEstimate = { method, tripsPerDay, typicalKm, profile };
    return { ...before, demand: gravityDemand(before, demandEstimate), demandEstimate };
  }
  if (matrixError.value) throw matrixError.value;
  if (!matrix.value) return undefined;
  const { source, trips } = matrix.value;
  const demandEstimate = { method, source, share, profile };
  return { ...before, demand: matrixDemand(before, trips, demandEstimate), demandEstimate };
}
const preview = computed(() => attempt(() => estimated(scenario.value)));

function submit(): void {
  if (!preview.value.scenario) return;
  edit('Estimate demand', preview.value.scenario);
  emit('close');
}
</script>

<template>
  <AppDialog
    open
    title="Estimate demand"
    :width="600"
    @update:open="emit('close')"
    @submit="submit"
  >
    <RadioField v-model="form.method" label="Method" hide-label :columns="2" :options="METHODS" />
    <div v-if="form.method === 'gravity'" class="columns">
      <NumberField
        v-model="form.tripsPerDay"
        label="Trips a day"
        hint="Your assumption, which it spreads."
        :above="0"
        :max="1e7"
      />
      <NumberField
        v-model="form.typicalKm"
        label="Best-suited trip"
        hint="Shorter and longer trips are less likely."
        unit="km"
        :above="0"
        :max="1000"
      />
    </div>
    <template v-else>
      <div class="row">
        <AppButton :busy="chooseMatrix.busy.value" @click="chooseMatrix.run">
          Choose a matrix…
        </AppButton>
        <span class="muted truncate">
          {{ matrix?.source ?? "Its zones have the stations' IDs or names." }}
        </span>
      </div>
      <NumberField
        v-model="form.share"
        label="Share that would use carsharing"
        percent
        :above="0"
        :max="1"
      />
    </template>
    <SelectField v-model="form.preset" label="Daily profile" :options="PROFILE_OPTIONS" />
    <TextField
      v-if="form.preset === 'own'"
      v-model="form.weights"
      label="Weights of the 24 hours, from midnight on"
    />
    <ErrorNotice title="Nothing can be estimated yet" :error="preview.error" />
    <NoticeBox v-if="preview.scenario">
      <p>
        It replaces the demand, and results will say that it is an estimate.
        {{ describeChange(scenario, preview.scenario) }}
      </p>
      <p v-if="scenario.history?.length">{{ HISTORY_OUTLASTS_ESTIMATE }}</p>
      <template v-if="form.method === 'matrix'">
        <p v-for="warning in matrix?.warnings" :key="warning">{{ warning }}</p>
      </template>
    </NoticeBox>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="!preview.scenario">Estimate</AppButton>
    </template>
  </AppDialog>
</template>
