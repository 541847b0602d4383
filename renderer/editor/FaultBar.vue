<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../src-core/presentation/format.ts';
import AppButton from '../ui/AppButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import type { Fault } from './session/faults.ts';
import { useSession } from './session/provide.ts';

const emit = defineEmits<{ show: [fault: Fault] }>();

const { faults, discardDraft } = useSession();
const first = computed(() => faults.value.values().next().value);
</script>

<template>
  <NoticeBox v-if="first" tone="warning">
    <strong>{{ formatCount(faults.size, 'thing') }} to mend before solving.</strong>
    {{ first.place }}: {{ first.text }}
    <template #actions>
      <AppButton small @click="emit('show', first)">Show</AppButton>
      <AppButton small @click="discardDraft">Back to last valid state</AppButton>
    </template>
  </NoticeBox>
</template>
