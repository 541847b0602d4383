<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { ZONE_SHARE_FIELD } from '../../../src-core/model/fields.ts';
import type { ZoneRule } from '../../../src-core/model/scenario.ts';
import AppButton from '../../ui/AppButton.vue';
import IconButton from '../../ui/IconButton.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import PanelCard from '../../ui/PanelCard.vue';
import SelectField from '../../ui/SelectField.vue';
import { patched, withoutRows } from '../edits/patch.ts';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';

const FIRST_SHARE = 0.2;

const { scenario, edit, faultAt } = useSession();
const rules = computed(() => scenario.value.zoneRules ?? []);
const zones = computed(() =>
  [...new Set(scenario.value.stations.flatMap(({ zone }) => zone || []))].sort(),
);
const unruled = computed(() =>
  zones.value.filter((zone) => !rules.value.some((rule) => rule.zone === zone)),
);

function write(label: string, next: ZoneRule[]): void {
  edit(label, patched(scenario.value, { zoneRules: next.length > 0 ? next : undefined }));
}
</script>

<template>
  <PanelCard
    title="Zone rules"
    note="A city may ask each operator to hold a share of its spaces in a zone. Results say what that costs."
    role="group"
    aria-label="Zone rules"
  >
    <div v-for="(rule, index) in rules" :key="index" class="rule">
      <SelectField
        label="Zone"
        :options="[rule.zone, ...unruled].map((zone) => ({ value: zone, label: zone }))"
        :model-value="rule.zone"
        :error="faultAt('zoneRules', index, 'zone')"
        @update:model-value="
          write('Change zone', rules.with(index, { ...rule, zone: $event ?? rule.zone }))
        "
      />
      <ScenarioNumber
        :field="{ ...ZONE_SHARE_FIELD, help: '' }"
        :path="['zoneRules', index, 'minSpaceShare']"
      />
      <IconButton
        class="remove"
        :icon="Trash2"
        :label="`Remove the rule for ${rule.zone}`"
        @click="write('Remove zone rule', withoutRows(rules, [index]))"
      />
    </div>
    <NoticeBox v-if="faultAt('zoneRules')" tone="danger">{{ faultAt('zoneRules') }}</NoticeBox>
    <p v-if="zones.length === 0" class="small muted">
      First give the stations a zone, under Stations.
    </p>
    <div v-else-if="unruled.length > 0">
      <AppButton
        :icon="Plus"
        @click="
          write('Add zone rule', [...rules, { zone: unruled[0], minSpaceShare: FIRST_SHARE }])
        "
      >
        Add a zone rule
      </AppButton>
    </div>
  </PanelCard>
</template>

<style scoped>
.rule {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) auto;
  align-items: start;
  gap: var(--space-2);
}

.remove {
  margin-top: 22px;
}
</style>
