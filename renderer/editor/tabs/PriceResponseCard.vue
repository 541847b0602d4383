<script setup lang="ts">
import { ELASTICITY_FIELD } from '../../../src-core/model/fields.ts';
import CheckField from '../../ui/CheckField.vue';
import FoldOut from '../../ui/FoldOut.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { addPriceResponse } from '../edits/operators.ts';
import { patched } from '../edits/patch.ts';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';
import TariffFields from './TariffFields.vue';

/** Duan et al., Sustainability 12(2), 620. */
const PUBLISHED_ELASTICITY = 0.66;

const { scenario, edit } = useSession();

function toggle(isOn?: boolean): void {
  if (isOn) edit('Add price response', addPriceResponse(scenario.value, PUBLISHED_ELASTICITY));
  else edit('Remove price response', patched(scenario.value, { priceResponse: undefined }));
}
</script>

<template>
  <PanelCard title="Price response" role="group" aria-label="Price response">
    <CheckField
      label="Demand answers prices"
      hint="Without this, the same travellers come at any fare."
      :model-value="scenario.priceResponse !== undefined"
      @update:model-value="toggle"
    />
    <template v-if="scenario.priceResponse">
      <ScenarioNumber :field="ELASTICITY_FIELD" :path="['priceResponse', 'elasticity']" />
      <p class="small muted">
        An assumption: {{ PUBLISHED_ELASTICITY }} was measured among Shanghai commuters, and your
        city will differ.
      </p>
      <FoldOut title="Today’s tariff, under which the demand was observed">
        <TariffFields :path="['priceResponse', 'today']" />
      </FoldOut>
    </template>
  </PanelCard>
</template>
