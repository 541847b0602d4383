<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import AppButton from '../ui/AppButton.vue';
import { useCoreEvent } from '../ui/core-event.ts';
import ErrorNotice from '../ui/ErrorNotice.vue';
import LoadingState from '../ui/LoadingState.vue';
import PageFrame from '../ui/PageFrame.vue';
import { useWindowEvent } from '../ui/window-event.ts';
import EditorWorkspace from './EditorWorkspace.vue';
import { useEditorStore } from './session/editor-store.ts';

const { id } = defineProps<{ id: string }>();

const editor = useEditorStore();
const session = computed(() => editor.sessionOf(id));

/** A workspace serves one session, and is built anew for the next. */
const sessionCount = ref(0);
watch(session, () => sessionCount.value++);

const error = shallowRef<unknown>();
const isOpen = ref(false);
editor.open(id).then(
  () => (isOpen.value = true),
  (failure) => (error.value = failure),
);

function refresh(): void {
  // What is on screen stays, and the next save says what is wrong.
  editor.refresh(id).catch(() => {});
}

useCoreEvent('scenarios.changed', ({ ids }) => (ids?.includes(id) ?? true) && refresh());
useWindowEvent('focus', refresh);
</script>

<template>
  <EditorWorkspace v-if="isOpen && session" :key="sessionCount" :session />
  <PageFrame v-else title="Scenario" :back="{ to: '/', label: 'Back to the library' }">
    <ErrorNotice v-if="error" title="The scenario could not be opened" :error>
      <template #actions><AppButton small to="/">Go to the library</AppButton></template>
    </ErrorNotice>
    <LoadingState v-else />
  </PageFrame>
</template>
