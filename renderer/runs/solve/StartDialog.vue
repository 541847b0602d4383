<script setup lang="ts" generic="Request">
import { Play } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { ScenarioRecord } from '../../../src-core/api/contract/index.ts';
import { toPlainError } from '../../../src-core/model/errors.ts';
import { scenarioCaveats } from '../../../src-core/presentation/run/caveats.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import CaveatNotice from '../CaveatNotice.vue';

const props = defineProps<{
  record: ScenarioRecord;
  title: string;
  startLabel: string;
  width?: number;
  /** What the form asks for. Throws where the core would refuse it. */
  prepare: () => Request;
  /** Gives the path of the page that follows the work. */
  start: (request: Request) => Promise<string>;
}>();
const open = defineModel<boolean>('open', { required: true });

const router = useRouter();

const draft = computed((): { request?: Request; obstacle?: string } => {
  if (props.record.hasDraft) {
    return { obstacle: 'The scenario has errors. Mend them in the editor first.' };
  }
  try {
    return { request: props.prepare() };
  } catch (error) {
    return { obstacle: toPlainError(error).message };
  }
});

/** What the core refused, for as long as the form stays as it was. */
const failure = shallowRef<unknown>();
watch(draft, () => (failure.value = undefined), { deep: true });

const isStarting = ref(false);

async function submit(): Promise<void> {
  const { request } = draft.value;
  if (request === undefined || isStarting.value) return;
  isStarting.value = true;
  try {
    const path = await props.start(request);
    open.value = false;
    await router.push(path);
  } catch (error) {
    failure.value = error;
  } finally {
    isStarting.value = false;
  }
}
</script>

<template>
  <AppDialog v-model:open="open" :title :width="width ?? 760" @submit="submit">
    <CaveatNotice :caveats="scenarioCaveats(record.scenario)" />
    <slot />
    <template #footer>
      <div class="spacer">
        <NoticeBox v-if="draft.request === undefined" tone="warning">{{
          draft.obstacle
        }}</NoticeBox>
        <ErrorNotice v-else-if="failure" :error="failure" />
        <slot v-else name="summary" :request="draft.request" />
      </div>
      <AppButton @click="open = false">Cancel</AppButton>
      <AppButton
        type="submit"
        variant="primary"
        autofocus
        :icon="Play"
        :busy="isStarting"
        :disabled="draft.request === undefined"
      >
        {{ startLabel }}
      </AppButton>
    </template>
  </AppDialog>
</template>
