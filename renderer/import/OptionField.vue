<script setup lang="ts">
import { computed } from 'vue';
import { importOptionsSchema, type ImportOption } from '../../src-core/model/import/options.ts';
import CheckField from '../ui/CheckField.vue';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { useImportDraft } from './draft.ts';
import { OPTION_FIELDS } from './option-fields.ts';
import WeekdayField from './WeekdayField.vue';

const { option } = defineProps<{ option: ImportOption }>();

const draft = useImportDraft();
const field = computed(() => OPTION_FIELDS[option]);
const value = computed(() => draft.options[option]);
const number = computed(() => (typeof value.value === 'number' ? value.value : undefined));
const text = computed(() => (typeof value.value === 'string' ? value.value : undefined));

/** A date that is still being typed is no option yet. */
function set(next: unknown): void {
  const parsed = importOptionsSchema.shape[option].safeParse(next === '' ? undefined : next);
  if (parsed.success) draft.change({ [option]: parsed.data });
}
</script>

<template>
  <div v-if="field" :data-option="option">
    <SelectField
      v-if="field.control === 'select'"
      :model-value="text"
      :label="field.label"
      :options="field.choices"
      @update:model-value="set"
    />
    <NumberField
      v-else-if="field.control === 'number'"
      :model-value="number"
      :label="field.label"
      :hint="field.hint"
      :unit="field.unit"
      :placeholder="field.placeholder"
      :optional="field.placeholder !== undefined"
      :min="field.min"
      :max="field.max"
      whole
      lazy
      @update:model-value="set"
    />
    <WeekdayField
      v-else-if="field.control === 'weekdays'"
      :model-value="text"
      :label="field.label"
      @update:model-value="set"
    />
    <CheckField
      v-else-if="field.control === 'check'"
      :model-value="value === true"
      :label="field.label"
      :hint="field.hint"
      @update:model-value="set"
    />
    <TextField
      v-else
      :model-value="text"
      :label="field.label"
      type="date"
      @update:model-value="set"
    />
  </div>
</template>
