<script setup lang="ts">
import { RotateCcw } from '@lucide/vue';
import { ref } from 'vue';
import { cagaOptionsSchema, type CagaOptions } from '../../../src-core/model/caga-options.ts';
import AppButton from '../../ui/AppButton.vue';
import NumberField from '../../ui/NumberField.vue';

const SIZES = [
  { key: 'upperGenerations', label: 'Leader’s generations (K)' },
  { key: 'upperPopulation', label: 'Leader’s population (n)' },
  { key: 'lowerGenerations', label: 'Follower’s generations (G)' },
  { key: 'lowerPopulation', label: 'Follower’s population (m)' },
] as const;

const RATES = [
  { key: 'pc1', label: 'Crossover, high (pc1)' },
  { key: 'pc2', label: 'Crossover, low (pc2)' },
  { key: 'pm1', label: 'Mutation, high (pm1)' },
  { key: 'pm2', label: 'Mutation, low (pm2)' },
] as const;

defineProps<{ hasFollower: boolean }>();
const caga = defineModel<CagaOptions>({ required: true });

/** Rebuilds the fields on a reset, which also clears text that was never a valid value. */
const resets = ref(0);

function reset(): void {
  caga.value = cagaOptionsSchema.parse({});
  resets.value++;
}

function limitsOf(key: (typeof SIZES)[number]['key']): { min?: number; max?: number } {
  const { minValue, maxValue } = cagaOptionsSchema.shape[key].unwrap();
  return { min: minValue ?? undefined, max: maxValue ?? undefined };
}
</script>

<template>
  <div class="row">
    <h3 class="spacer">Genetic algorithm</h3>
    <AppButton small :icon="RotateCcw" @click="reset">Use the paper’s values</AppButton>
  </div>
  <div :key="resets" class="stack">
    <div class="four">
      <NumberField
        v-for="{ key, label } in SIZES"
        :key
        v-model="caga[key]"
        v-bind="limitsOf(key)"
        :label
        :disabled="key.startsWith('lower') && !hasFollower"
        whole
      />
      <NumberField
        v-model="caga.stageStarts[0]"
        label="Stage 2 begins at"
        hint="Of the generations"
        percent
        :min="0"
        :max="1"
      />
      <NumberField
        v-model="caga.stageStarts[1]"
        label="Stage 3 begins at"
        hint="Of the generations"
        percent
        :min="caga.stageStarts[0]"
        :max="1"
      />
      <NumberField
        v-model="caga.stopAfter"
        label="May stop after"
        hint="Of the generations"
        percent
        :min="0"
        :max="1"
      />
      <NumberField
        v-model="caga.stopTolerance"
        label="Stop at a gain below"
        hint="In the best fitness"
        :min="0"
      />
    </div>
    <table>
      <thead>
        <tr>
          <th scope="col" class="field-label">Rates</th>
          <th v-for="{ key, label } in RATES" :key scope="col" class="field-label">{{ label }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(stage, index) in caga.stages" :key="index">
          <th scope="row" class="field-label">Stage {{ index + 1 }}</th>
          <td v-for="{ key, label } in RATES" :key>
            <NumberField
              v-model="stage[key]"
              :label="`Stage ${index + 1}: ${label}`"
              hide-label
              :min="0"
              :max="1"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.four {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  align-items: start;
  gap: var(--space-3);
}

table {
  border-spacing: 0;
}

th {
  text-align: left;
  white-space: nowrap;
}

td,
thead th + th {
  padding: 2px 0 2px var(--space-3);
  vertical-align: top;
}
</style>
