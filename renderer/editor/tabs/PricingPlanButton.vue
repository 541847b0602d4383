<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { PricingPlan } from '../../../src-core/model/price.ts';
import { typicalFares } from '../../../src-core/presentation/price.ts';
import { call, openFiles } from '../../api/index.ts';
import { useAction } from '../../ui/action.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import IconButton from '../../ui/IconButton.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import SelectField from '../../ui/SelectField.vue';
import { setTariff } from '../edits/operators.ts';
import { useSession } from '../session/provide.ts';

const { index } = defineProps<{ index: number }>();

const { scenario, edit } = useSession();
const plans = shallowRef<PricingPlan[]>([]);
const chosen = ref(0);
const isOpen = ref(false);

const plan = computed((): PricingPlan | undefined => plans.value[chosen.value]);
const options = computed(() => plans.value.map(({ name }, value) => ({ value, label: name })));
const isForeign = computed(
  () => plan.value?.currency && plan.value.currency !== scenario.value.currency.trim(),
);

const read = useAction(async () => {
  const [file] = await openFiles({
    title: 'Choose a GBFS system_pricing_plans file',
    extensions: ['json'],
  });
  if (!file) return;
  plans.value = await call('prices.readPlans', { file });
  chosen.value = 0;
  isOpen.value = true;
});

function use(): void {
  if (plan.value) edit('Read tariff', setTariff(scenario.value, index, plan.value.tariff));
  isOpen.value = false;
}
</script>

<template>
  <IconButton :icon="FileUp" label="Read a tariff from a GBFS file" @click="read.run" />
  <AppDialog v-if="plan" v-model:open="isOpen" title="Read a tariff" :width="560" @submit="use">
    <SelectField v-model="chosen" label="Pricing plan" :options />
    <ul aria-label="What typical trips cost">
      <li v-for="{ label, fare } in typicalFares(plan.tariff)" :key="label">
        {{ label }}: {{ fare }} {{ plan.currency }}
      </li>
    </ul>
    <NoticeBox v-if="isForeign" tone="warning">
      The plan is in {{ plan.currency }}, and the scenario in
      {{ scenario.currency || 'no currency' }}. Nothing is converted, so change the currency and the
      costs to match.
    </NoticeBox>
    <NoticeBox v-if="plan.notCarriedOver.length > 0" tone="warning" title="Not carried over">
      <p v-for="sentence in plan.notCarriedOver" :key="sentence">{{ sentence }}</p>
    </NoticeBox>
    <template #footer>
      <span class="spacer" />
      <AppButton @click="isOpen = false">Cancel</AppButton>
      <AppButton type="submit" variant="primary">Use this tariff</AppButton>
    </template>
  </AppDialog>
</template>
