<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, onScopeDispose, ref, shallowRef } from 'vue';
import type { ScenarioRecord } from '../../../src-core/api/contract/index.ts';
import { toPlainError } from '../../../src-core/model/errors.ts';
import type { BestPrice, PricePoint } from '../../../src-core/model/price.ts';
import { priceChart } from '../../../src-core/presentation/charts/price.ts';
import { operatorNames } from '../../../src-core/presentation/names.ts';
import {
  priceCurveTable,
  priceFindings,
  priceWarnings,
} from '../../../src-core/presentation/price.ts';
import { call } from '../../api/index.ts';
import { createForm, formOptions } from '../../runs/solve/form.ts';
import RunOptionsForm from '../../runs/solve/RunOptionsForm.vue';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import { useChartTheme } from '../../ui/chart-theme.ts';
import ChartCard from '../../ui/ChartCard.vue';
import { useCoreEvent } from '../../ui/core-event.ts';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import FoldOut from '../../ui/FoldOut.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import ProgressBar from '../../ui/ProgressBar.vue';
import SelectField from '../../ui/SelectField.vue';
import TableView from '../../ui/TableView.vue';

const { record } = defineProps<{ record: ScenarioRecord }>();
const emit = defineEmits<{ apply: [operator: number, factor: number] }>();
const open = defineModel<boolean>('open', { required: true });

const { scenario } = record;
const theme = useChartTheme();
const form = ref(createForm(scenario, { market: record.latestRun?.market }));
const options = computed(() => formOptions(scenario, form.value));
const operators = operatorNames(scenario).map((label, value) => ({ value, label }));
const operator = ref(0);

/** Set while the search is under way. */
const taskId = ref<string>();
const solved = shallowRef<PricePoint[]>([]);
const found = shallowRef<BestPrice>();
const failure = shallowRef<unknown>();
const chart = computed(() =>
  priceChart(
    found.value?.curve ?? solved.value,
    found.value?.factor,
    scenario.currency,
    theme.value,
  ),
);

useCoreEvent('prices.progress', ({ taskId: from, point }) => {
  if (from !== taskId.value) return;
  const others = solved.value.filter(({ factor }) => factor !== point.factor);
  solved.value = [...others, point].sort((first, second) => first.factor - second.factor);
});

async function search(): Promise<void> {
  if (taskId.value || found.value || !scenario.priceResponse) return;
  const run = JSON.parse(JSON.stringify({ ...options.value, flows: undefined }));
  const request = { operator: run.market === 'single' ? 0 : operator.value, run };
  taskId.value = crypto.randomUUID();
  solved.value = [];
  failure.value = undefined;
  try {
    found.value = await call('prices.search', {
      scenarioId: record.id,
      request,
      taskId: taskId.value,
    });
  } catch (error) {
    if (toPlainError(error).code !== 'cancelled') failure.value = error;
  }
  taskId.value = undefined;
}

function stop(): void {
  // If the core cannot be reached, the search fails too, and reports it.
  if (taskId.value) call('tasks.cancel', { taskId: taskId.value }).catch(() => {});
}
onScopeDispose(stop);

function apply({ operator, factor }: BestPrice): void {
  emit('apply', operator, factor);
  open.value = false;
}
</script>

<template>
  <AppDialog
    v-model:open="open"
    :title="`Best price for ${record.name}`"
    :width="820"
    @submit="search"
  >
    <NoticeBox v-if="!scenario.priceResponse" title="How does demand answer prices?">
      Without a price response, dearer is always better. Under Operators, turn on “Demand answers
      prices” and give an elasticity.
    </NoticeBox>
    <template v-else-if="taskId || found">
      <ProgressBar v-if="!found" label="Solving each price level" />
      <template v-else>
        <p role="status">{{ priceFindings(scenario, found).join(' ') }}</p>
        <NoticeBox
          v-for="warning in priceWarnings(scenario, found)"
          :key="warning"
          tone="warning"
          >{{ warning }}</NoticeBox
        >
      </template>
      <ChartCard title="Profit and trips by price" :option="chart" :height="280" />
      <FoldOut v-if="found" title="The figures">
        <TableView :table="priceCurveTable(scenario, found)" />
      </FoldOut>
    </template>
    <RunOptionsForm v-else v-model="form" kind="sweep" :scenario>
      <SelectField
        v-if="options.market !== 'single'"
        v-model="operator"
        label="Whose tariff?"
        :options="operators"
      />
      <p class="muted">
        All charges are scaled together, and the plan is made anew at about a dozen levels.
      </p>
    </RunOptionsForm>

    <template #footer>
      <div class="spacer"><ErrorNotice v-if="failure" :error="failure" /></div>
      <AppButton @click="open = false">Close</AppButton>
      <AppButton v-if="taskId" @click="stop">Stop and keep the best</AppButton>
      <AppButton
        v-else-if="found"
        variant="primary"
        :disabled="found.factor === 1"
        @click="apply(found)"
        >Use this price</AppButton
      >
      <AppButton v-else-if="scenario.priceResponse" type="submit" variant="primary" :icon="Play"
        >Find the best price</AppButton
      >
    </template>
  </AppDialog>
</template>
