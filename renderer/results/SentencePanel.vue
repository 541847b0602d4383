<script setup lang="ts">
import PanelCard from '../ui/PanelCard.vue';

defineProps<{ title: string; sentences: string[] }>();
</script>

<template>
  <PanelCard :title>
    <div class="sentences">
      <p v-for="(sentence, index) in sentences" :key="index">{{ sentence }}</p>
      <slot />
    </div>
  </PanelCard>
</template>

<style scoped>
.sentences {
  display: grid;
  gap: 6px;
  max-width: 110ch;
  overflow-wrap: anywhere;
}
</style>
