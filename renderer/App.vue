<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { RouterView, useRoute } from 'vue-router';
import { useLibraryState } from './library/library-state.ts';
import LibraryBanner from './library/LibraryBanner.vue';
import { useAppCommands } from './shell/app-commands.ts';
import { useCloseGuard } from './shell/close-guard.ts';
import ConfirmDialog from './shell/ConfirmDialog.vue';
import DropTarget from './shell/DropTarget.vue';
import SideNavigation from './shell/SideNavigation.vue';
import ToastStack from './shell/ToastStack.vue';

const route = useRoute();
const library = useLibraryState();

useAppCommands();
useCloseGuard();

// The link that had the focus has gone with its view: the keyboard goes on from the new one.
const content = useTemplateRef('content');
watch(
  () => route.path,
  () => document.activeElement === document.body && content.value?.focus(),
  { flush: 'post' },
);
</script>

<template>
  <div class="window">
    <SideNavigation :key="library.generation" />
    <main id="content" ref="content" tabindex="-1">
      <LibraryBanner v-if="route.path !== '/'" />
      <div :key="`${library.generation} ${route.path}`" class="view"><RouterView /></div>
    </main>
  </div>
  <DropTarget />
  <ConfirmDialog />
  <ToastStack />
</template>

<style scoped>
.window {
  display: grid;
  grid-template: minmax(0, 1fr) / 176px minmax(0, 1fr);
  height: 100%;
}

main {
  display: flex;
  flex-direction: column;
  outline: 0;
}

.view {
  flex: 1;
  min-height: 0;
}
</style>
