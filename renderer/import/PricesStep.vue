<script setup lang="ts">
import { computed } from 'vue';
import { operatorFields } from '../../src-core/model/fields.ts';
import { EXAMPLE_NAMES } from '../../src-core/model/import/options.ts';
import { fareUnder } from '../../src-core/model/tariff.ts';
import { formatFigure } from '../../src-core/presentation/format.ts';
import { EXAMPLE_PRICES } from '../../src-core/samples/example-prices.ts';
import { call } from '../api/index.ts';
import CheckField from '../ui/CheckField.vue';
import FigureTile from '../ui/FigureTile.vue';
import { useLoad } from '../ui/load.ts';
import NoticeBox from '../ui/NoticeBox.vue';
import PanelCard from '../ui/PanelCard.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { useImportDraft } from './draft.ts';
import PriceField from './PriceField.vue';
import StepLayout from './StepLayout.vue';

const GROUPS = [
  { title: 'Tariff', fields: operatorFields('price') },
  { title: 'Costs', fields: operatorFields('cost') },
];
const TRIPS = [
  { label: '10 minutes, 3 km', hours: 1 / 6, km: 3 },
  { label: '40 minutes, 15 km', hours: 2 / 3, km: 15 },
  { label: '4 hours, 60 km', hours: 4, km: 60 },
];

const draft = useImportDraft();
const scenarios = useLoad(() => call('scenarios.list', {}));
const origins = computed(() => [
  ...EXAMPLE_NAMES.map((value) => ({ value, label: EXAMPLE_PRICES[value].label })),
  ...(scenarios.data.value ?? []).map(({ id, name }) => ({ value: id, label: name })),
]);

function chooseOrigin(value: string | undefined): void {
  const example = EXAMPLE_NAMES.find((name) => name === value);
  if (example) draft.startFrom(example);
  else draft.likeId = value;
}

function rename(name = ''): void {
  draft.changePrices({ operator: { ...draft.prices.operator, name } });
}
</script>

<template>
  <StepLayout>
    <template #side>
      <PanelCard title="Prices and costs" note="Orders say nothing of these.">
        <SelectField
          label="Prices from"
          :model-value="draft.likeId ?? draft.example"
          :options="origins"
          @update:model-value="chooseOrigin"
        />
        <template v-if="!draft.likeId">
          <TextField
            label="Operator"
            :model-value="draft.prices.operator.name"
            @update:model-value="rename"
          />
          <TextField
            label="Currency"
            hint="Changing it converts no figure."
            :model-value="draft.prices.currency"
            @update:model-value="draft.changePrices({ currency: $event ?? '' })"
          />
          <CheckField
            label="These are our prices and costs"
            :model-value="draft.prices.isConfirmed"
            @update:model-value="draft.changePrices({ isConfirmed: $event === true })"
          />
        </template>
      </PanelCard>
    </template>

    <NoticeBox v-if="draft.likeId" title="On another scenario’s terms">
      It lends its operators with their tariffs and costs, its currency, speed, closing, price
      response and city’s rules, and the rents and zones of the stations that both have.
    </NoticeBox>
    <template v-else>
      <NoticeBox v-if="!draft.prices.isConfirmed" tone="warning" title="Example figures">
        Put in your own, and confirm them. Until then, every plan and report says that its prices
        are unconfirmed.
      </NoticeBox>
      <div class="tiles">
        <FigureTile
          v-for="trip in TRIPS"
          :key="trip.label"
          :label="`Fare for ${trip.label}`"
          :value="`${formatFigure(fareUnder(draft.prices.operator, trip), 'money')} ${draft.prices.currency}`"
        />
      </div>
      <PanelCard v-for="{ title, fields } in GROUPS" :key="title" :title>
        <div class="fields">
          <PriceField v-for="name in fields" :key="name" :name />
        </div>
      </PanelCard>
    </template>
  </StepLayout>
</template>
