<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { formatFigure } from '../../src-core/presentation/format.ts';
import IconButton from './IconButton.vue';
import { PAGE_SIZE } from './paging.ts';

const props = defineProps<{ count: number }>();
const page = defineModel<number>({ required: true });

const last = computed(() => Math.min(props.count, (page.value + 1) * PAGE_SIZE));
const range = computed(() => {
  const figures = [page.value * PAGE_SIZE + 1, last.value, props.count];
  const [from, to, count] = figures.map((figure) => formatFigure(figure, 'count'));
  return `${from}–${to} of ${count}`;
});
</script>

<template>
  <div v-if="count > PAGE_SIZE" class="turner row">
    <span class="small muted" aria-live="polite">{{ range }}</span>
    <IconButton :icon="ChevronLeft" label="Previous page" :disabled="page === 0" @click="page--" />
    <IconButton :icon="ChevronRight" label="Next page" :disabled="last === count" @click="page++" />
  </div>
</template>

<style scoped>
.turner {
  flex: none;
  justify-content: end;
  padding: var(--space-1) var(--space-2);
  border-top: 1px solid var(--border);
}
</style>
