<script setup lang="ts">
import type { Component } from 'vue';
import AppButton from './AppButton.vue';

defineProps<{ icon: Component; label: string }>();
</script>

<template>
  <AppButton class="icon-button" variant="quiet" :icon :aria-label="label" :title="label" />
</template>

<style scoped>
.button.icon-button {
  width: 28px;
  height: 28px;
  padding: 0;
}
</style>
