<script setup lang="ts">
import { computed } from 'vue';
import type { PlainError } from '../../src-core/model/errors.ts';
import { optionAskedBy } from '../../src-core/model/import/options.ts';
import AppButton from '../ui/AppButton.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PanelCard from '../ui/PanelCard.vue';
import { useImportDraft } from './draft.ts';
import { OPTION_FIELDS } from './option-fields.ts';
import OptionField from './OptionField.vue';

const { error } = defineProps<{ error: PlainError }>();
defineEmits<{ retry: [] }>();

const draft = useImportDraft();
const question = computed(() => {
  const option = optionAskedBy(error);
  return option && option in OPTION_FIELDS ? option : undefined;
});
</script>

<template>
  <NoticeBox v-if="error.code === 'cancelled'" title="Cancelled">
    Nothing was saved.
    <template #actions
      ><AppButton small @click="$emit('retry')">Read the files again</AppButton></template
    >
  </NoticeBox>
  <PanelCard v-else-if="question" title="One question first" role="group" aria-label="Question">
    <p role="status">{{ error.message }}</p>
    <OptionField class="answer" :option="question" />
  </PanelCard>
  <ErrorNotice v-else :error title="These files make no scenario yet">
    <template #actions
      ><AppButton small @click="draft.step = 'columns'">Files and columns</AppButton></template
    >
  </ErrorNotice>
</template>

<style scoped>
.answer {
  max-width: 280px;
}
</style>
