<script setup lang="ts">
import { Pause, Play } from '@lucide/vue';
import IconButton from '../../ui/IconButton.vue';
import SliderField from '../../ui/SliderField.vue';

defineProps<{ last: number; time: string }>();
const position = defineModel<number>('position', { required: true });
const isPlaying = defineModel<boolean>('playing', { required: true });
</script>

<template>
  <IconButton
    :icon="isPlaying ? Pause : Play"
    :label="isPlaying ? 'Pause' : 'Play the day'"
    @click="isPlaying = !isPlaying"
  />
  <SliderField
    v-model="position"
    class="time"
    label="Time of day"
    hide-label
    :min="0"
    :max="last"
    :value-text="time"
    @input="isPlaying = false"
  />
</template>

<style scoped>
.time {
  width: 400px;
}

/* A label that changed its width would move the slider under the pointer. */
.time :deep(.numeric) {
  width: 70px;
  text-align: left;
}
</style>
