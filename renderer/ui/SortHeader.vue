<script setup lang="ts" generic="Key">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed } from 'vue';
import type { Sorting } from './sorting.ts';

const props = defineProps<{
  sortKey: Key;
  /** Aligns right, and sorts the largest first. */
  numeric?: boolean;
}>();
const sorting = defineModel<Sorting<Key> | undefined>();

const direction = computed(() => {
  if (!sorting.value || sorting.value.key !== props.sortKey) return undefined;
  return sorting.value.descending ? 'descending' : 'ascending';
});

function sort(): void {
  const descending = direction.value ? direction.value === 'ascending' : props.numeric;
  sorting.value = { key: props.sortKey, descending };
}
</script>

<template>
  <th scope="col" :class="{ numeric }" :aria-sort="direction">
    <button type="button" @click="sort">
      <slot />
      <component
        :is="direction === 'ascending' ? ArrowUp : ArrowDown"
        v-if="direction"
        :size="13"
        aria-hidden="true"
      />
    </button>
  </th>
</template>

<style scoped>
button {
  display: inline-flex;
  align-items: center;
  gap: 3px;
  min-height: 20px;
  padding: 0;
  border: 0;
  background: none;
  text-align: inherit;
  vertical-align: middle;
  cursor: pointer;
}

.numeric button {
  flex-direction: row-reverse;
}

button:hover,
[aria-sort] button {
  color: var(--text);
}
</style>
