<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-core/model/errors.ts';
import { OPERATOR_FIELDS, type OperatorFieldName } from '../../../src-core/model/fields.ts';
import FoldOut from '../../ui/FoldOut.vue';
import { valueAt } from '../edits/patch.ts';
import { useSession } from '../session/provide.ts';
import ScenarioNumber from '../session/ScenarioNumber.vue';

/** Rarely used fields. They start folded away only while none is set, so no value is hidden. */
const { title, path, names } = defineProps<{
  title: string;
  path: Problem['path'];
  names: OperatorFieldName[];
}>();

const { scenario } = useSession();
const setCount = computed(
  () => names.filter((name) => valueAt(scenario.value, [...path, name]) !== undefined).length,
);
const startsOpen = setCount.value > 0;
</script>

<template>
  <FoldOut
    :title="setCount > 0 ? `${title} (${setCount} set)` : title"
    :open.attr="startsOpen ? '' : undefined"
  >
    <div class="columns">
      <ScenarioNumber
        v-for="name in names"
        :key="name"
        :field="OPERATOR_FIELDS[name]"
        :path="[...path, name]"
      />
    </div>
  </FoldOut>
</template>
