<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatCount } from '../../../src-core/presentation/format.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import RadioField from '../../ui/RadioField.vue';
import type { DecimalMark } from '../../ui/typed-number.ts';
import { describeChange } from '../edits/describe-change.ts';
import { useSession } from '../session/provide.ts';
import type { Sheet } from '../sheets/sheet.ts';
import type { Anchor } from './layout.ts';
import { previewPaste } from './preview.ts';

/** A text area takes seconds to lay out a long table, and nobody reads that far. */
const LONGEST_SHOWN = 20_000;

const MODES = [
  { value: false, label: 'Add to what is there' },
  { value: true, label: 'Replace what is there' },
];

const props = defineProps<{ sheet: Sheet; text: string; anchor?: Anchor }>();
const emit = defineEmits<{ close: [] }>();

const session = useSession();
const pasted = ref(props.text);
const mark = ref<DecimalMark>();
const replace = ref(false);

const isLong = computed(() => pasted.value.length > LONGEST_SHOWN);
const headings = computed(() => {
  const names = props.sheet.columns.map(({ heading }) => heading);
  return names.length > 6 ? [...names.slice(0, 3), '…'] : names;
});

const preview = computed(() => {
  if (pasted.value.trim() === '') return undefined;
  const choices = { anchor: props.anchor, mark: mark.value, replace: replace.value };
  return previewPaste(pasted.value, props.sheet, choices);
});

function takeLongPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (text.length <= LONGEST_SHOWN && !isLong.value) return;
  event.preventDefault();
  pasted.value = text;
}

function submit(): void {
  if (!preview.value?.scenario) return;
  session.edit('Paste', preview.value.scenario);
  emit('close');
}
</script>

<template>
  <AppDialog
    open
    :title="`Paste ${sheet.title.toLowerCase()}`"
    :width="640"
    @update:open="emit('close')"
    @submit="submit"
  >
    <p class="muted">
      Copy cells in a spreadsheet, with their headings, and paste them here. The columns are:
      {{ headings.join(', ') }}.
    </p>
    <textarea
      class="control"
      aria-label="Pasted cells"
      rows="7"
      wrap="off"
      :readonly="isLong"
      :value="isLong ? `${pasted.slice(0, LONGEST_SHOWN)}…` : pasted"
      @input="pasted = ($event.target as HTMLTextAreaElement).value"
      @paste="takeLongPaste"
    />
    <RadioField
      v-if="preview?.doubt"
      v-model="mark"
      :label="`Which number is “${preview.doubt.text}”?`"
      :columns="2"
      :options="[
        { value: '.', label: `${preview.doubt.withPoint}`, description: 'Points mark decimals' },
        { value: ',', label: `${preview.doubt.withComma}`, description: 'Commas mark decimals' },
      ]"
    />
    <RadioField
      v-if="preview?.canReplace"
      v-model="replace"
      label="What should the pasted rows do?"
      :columns="2"
      :options="MODES"
    />
    <ErrorNotice title="Nothing can be pasted yet" :error="preview?.error" />
    <NoticeBox v-if="preview?.scenario" :title="`${formatCount(preview.rowCount, 'row')} read`">
      <p>{{ describeChange(session.scenario.value, preview.scenario) }}</p>
      <p v-if="preview.ignored.length > 0">Columns left out: {{ preview.ignored.join(', ') }}.</p>
    </NoticeBox>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="!preview?.scenario">Paste</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
textarea {
  font-size: var(--text-small);
  resize: none;
  tab-size: 22;
}
</style>
