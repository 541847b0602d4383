<script setup lang="ts">
import AppButton from '../ui/AppButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { useLibraryState } from './library-state.ts';

const library = useLibraryState();
</script>

<template>
  <NoticeBox v-if="library.trouble" class="banner" tone="warning">
    <strong>{{ library.trouble }}.</strong> Nothing can be saved until that is mended.
    <template #actions>
      <AppButton small @click="library.reopen">Try again</AppButton>
      <AppButton small to="/">See what to do</AppButton>
    </template>
  </NoticeBox>
</template>

<style scoped>
.notice.banner {
  border-width: 0 0 1px;
  border-radius: 0;
}
</style>
