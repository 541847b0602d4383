<script setup lang="ts">
import NoticeBox from '../ui/NoticeBox.vue';

defineProps<{ caveats: string[] }>();
</script>

<template>
  <NoticeBox v-if="caveats.length > 0" tone="warning">
    <p v-for="caveat in caveats" :key="caveat">{{ caveat }}</p>
  </NoticeBox>
</template>
