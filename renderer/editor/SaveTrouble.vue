<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { saveFile } from '../api/index.ts';
import { useLibraryState } from '../library/library-state.ts';
import AppButton from '../ui/AppButton.vue';
import { useConfirm } from '../ui/confirm.ts';
import ErrorNotice from '../ui/ErrorNotice.vue';
import { useEditorStore } from './session/editor-store.ts';
import { useSession } from './session/provide.ts';

const router = useRouter();
const confirm = useConfirm();
const library = useLibraryState();
const editor = useEditorStore();
const session = useSession();
const { failure, flush } = session.autosave;

const hasLostItsPlace = computed(
  () => failure.value?.code === 'conflict' || failure.value?.code === 'not-found',
);

async function retry(): Promise<void> {
  if (library.trouble) await library.reopen();
  await flush();
}

async function saveToFile(): Promise<void> {
  const bytes = new TextEncoder().encode(JSON.stringify(session.scenario.value));
  await saveFile({ name: 'Unsaved scenario.json', bytes });
}

async function keepAsCopy(): Promise<void> {
  const id = await session.saveAsCopy();
  editor.abandon();
  await router.push(`/scenarios/${id}`);
}

async function overwrite(): Promise<void> {
  const agreed = await confirm.ask({
    title: 'Save over the other changes?',
    text: 'What was changed in the other window will be lost.',
    action: 'Save mine',
    danger: true,
  });
  if (agreed) await session.overwrite();
}

async function loadTheirs(): Promise<void> {
  const agreed = await confirm.ask({
    title: 'Drop your changes?',
    text: 'The scenario is loaded as the other window saved it, and your changes since are lost.',
    action: 'Reload',
    danger: true,
  });
  if (!agreed) return;
  editor.abandon();
  await editor.open(session.summary.value.id);
}
</script>

<template>
  <ErrorNotice title="Your changes are on screen, but not saved" :error="failure">
    <template #actions>
      <template v-if="hasLostItsPlace">
        <AppButton small variant="primary" @click="keepAsCopy">Keep mine as a variant</AppButton>
        <template v-if="failure?.code === 'conflict'">
          <AppButton small @click="overwrite">Save mine over it…</AppButton>
          <AppButton small @click="loadTheirs">Reload…</AppButton>
        </template>
      </template>
      <template v-else>
        <AppButton small variant="primary" @click="retry">Try again</AppButton>
        <!-- The file of a draft could not be opened again. -->
        <AppButton small :disabled="session.faults.value.size > 0" @click="saveToFile"
          >Save to a file…</AppButton
        >
      </template>
    </template>
  </ErrorNotice>
</template>
