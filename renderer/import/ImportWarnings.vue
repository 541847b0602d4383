<script setup lang="ts">
import { formatCount } from '../../src-core/presentation/format.ts';
import type { ImportWarning } from '../../src-core/model/import/report.ts';
import AppButton from '../ui/AppButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { useImportDraft } from './draft.ts';
import { OPTION_FIELDS, revealOption } from './option-fields.ts';

defineProps<{ warnings: ImportWarning[] }>();

const draft = useImportDraft();
</script>

<template>
  <NoticeBox
    v-if="warnings.length > 0"
    tone="warning"
    :title="`${formatCount(warnings.length, 'thing')} to check`"
  >
    <ul>
      <li v-for="({ message, option }, index) in warnings" :key="index">
        <span>{{ message }}</span>
        <AppButton v-if="option === 'columns'" small @click="draft.step = 'columns'"
          >Columns…</AppButton
        >
        <AppButton v-else-if="option === 'filters'" small @click="draft.step = 'columns'"
          >Filter rows…</AppButton
        >
        <AppButton v-else-if="option" small @click="revealOption(option)"
          >{{ OPTION_FIELDS[option]?.label }}…</AppButton
        >
      </li>
    </ul>
  </NoticeBox>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
}

li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  gap: var(--space-3);
  padding-block: var(--space-1);
  overflow-wrap: anywhere;
}

li + li {
  border-top: 1px solid var(--border);
}
</style>
